package org.forebay.engine;

import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;

/** Finds OSGi services. Only code that runs inside the product may call it. */
public final class Services {
  private Services() {}

  /** The context of the platform's own bundle, which is active whenever an application runs. */
  public static BundleContext context() {
    return FrameworkUtil.getBundle(Platform.class).getBundleContext();
  }

  /** The first matching service that can be created. */
  public static <T> Optional<T> first(Class<T> type, Predicate<ServiceReference<?>> wanted) {
    BundleContext context = context();
    try {
      for (ServiceReference<T> reference : context.getServiceReferences(type, null)) {
        @Nullable T service = wanted.test(reference) ? context.getService(reference) : null;
        if (service != null) {
          return Optional.of(service);
        }
      }
      return Optional.empty();
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException("No filter was given", e);
    }
  }
}
