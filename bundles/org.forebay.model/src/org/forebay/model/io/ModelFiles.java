package org.forebay.model.io;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.files.AtomicFiles;
import org.forebay.files.BadInputException;
import org.forebay.model.Elements;
import org.forebay.model.Features;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.StudiesPackage;
import org.forebay.model.studies.Study;

/** Loads and saves .study and .system files. Every failure is a {@link BadInputException}. */
public final class ModelFiles {
  public static final String STUDY_SUFFIX = ".study";
  public static final String SYSTEM_SUFFIX = ".system";

  private ModelFiles() {}

  /** A resource set that reads and writes this format, and follows a reference to files only. */
  public static ResourceSet newResourceSet() {
    ResourceSet set = new LocalResourceSet();
    set.getPackageRegistry().put(StudiesPackage.eNS_URI, StudiesPackage.eINSTANCE);
    Resource.Factory factory = ModelResource::new;
    set.getResourceFactoryRegistry()
        .getProtocolToFactoryMap()
        .putAll(Map.of("file", factory, "platform", factory));
    return set;
  }

  /** Loads a study with its system. It is not validated. */
  public static Study loadStudy(Path file) {
    if (load(file) instanceof Study study) {
      return study;
    }
    throw new BadInputException(file, "holds a system, not a study; open a study that uses it");
  }

  public static PowerSystem loadSystem(Path file) {
    if (load(file) instanceof PowerSystem system) {
      return system;
    }
    throw new BadInputException(file, "holds a study, not a system");
  }

  /** Loads a {@link Study} with its system, or a {@link PowerSystem}. */
  public static EObject load(Path file) {
    return load(newResourceSet(), file);
  }

  /** Loads into a set from {@link #newResourceSet}, reusing the files that it already holds. */
  public static EObject load(ResourceSet set, Path file) {
    EObject root = loadOne(set, file);
    if (root instanceof Study study
        && study.eGet(StudiesPackage.Literals.STUDY__SHARED_SYSTEM, false)
            instanceof InternalEObject system
        && system.eIsProxy()) {
      URI uri = system.eProxyURI().trimFragment();
      if (!uri.isFile() || !Files.isRegularFile(Path.of(uri.toFileString()))) {
        String name = uri.isFile() ? uri.toFileString() : uri.toString();
        throw new BadInputException(file, "its system file " + name + " was not found");
      }
      if (!(loadOne(set, Path.of(uri.toFileString())) instanceof PowerSystem)) {
        throw new BadInputException(file, uri.toFileString() + " holds no system");
      }
    }
    resolve(root);
    if (root instanceof Study study && study.getSharedSystem() != null) {
      resolve(study.getSharedSystem());
    }
    return root;
  }

  /**
   * Reads content as if it were that file, such as an old version of it. No other file is read
   * until a reference is followed, and then only if the set does not hold it.
   */
  public static EObject parse(ResourceSet set, Path file, byte[] content) {
    Resource resource = new ModelResource(uri(file));
    set.getResources().add(resource);
    try {
      resource.load(new ByteArrayInputStream(content), null);
      return resource.getContents().getFirst();
    } catch (IOException e) {
      set.getResources().remove(resource);
      throw BadInputException.cannotRead(file, e);
    } catch (BadInputException e) {
      set.getResources().remove(resource);
      throw e;
    }
  }

  /**
   * Writes a study or a system atomically. One that belongs to no file now belongs to this one;
   * otherwise this saves a copy. A shared system must already belong to a file, and is not saved.
   */
  public static void save(EObject root, Path file) {
    try {
      AtomicFiles.write(file, toBytes(root, file));
    } catch (IOException e) {
      throw BadInputException.cannotWrite(file, e);
    }
    if (root.eResource() == null && root.eContainer() == null) {
      newResourceSet().createResource(uri(file)).getContents().add(root);
    }
  }

  /** What {@link #save} would write: references to other files are relative to {@code file}. */
  public static byte[] toBytes(EObject root, Path file) {
    if (!(root instanceof Study || root instanceof PowerSystem) || root.eContainer() != null) {
      throw new IllegalArgumentException(Features.label(root.eClass()) + " is not a file's root");
    }
    var out = new ByteArrayOutputStream();
    try {
      ModelWriter.write(root, uri(file), out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /** The file that holds an element, if it belongs to one. */
  public static @Nullable Path file(EObject element) {
    Resource resource = element.eResource();
    return resource != null && resource.getURI().isFile()
        ? Path.of(resource.getURI().toFileString())
        : null;
  }

  public static URI uri(Path file) {
    return URI.createFileURI(file.toAbsolutePath().normalize().toString());
  }

  /** Resolving at once leaves a model that threads can read without changing it. */
  private static void resolve(EObject element) {
    for (EReference reference : element.eClass().getEAllReferences()) {
      if (!reference.isContainment()
          && element.eGet(reference, false) instanceof EObject proxy
          && proxy.eIsProxy()) {
        EObject target = EcoreUtil.resolve(proxy, element);
        if (!reference.getEReferenceType().isInstance(target)) {
          Origin origin = Origin.of(element, reference);
          throw new BadInputException(
              origin.file(),
              origin.place(),
              reference.getName() + " cannot refer to " + Elements.describe(target));
        }
        element.eGet(reference);
      }
    }
    element.eContents().forEach(ModelFiles::resolve);
  }

  private static EObject loadOne(ResourceSet set, Path file) {
    Resource held = set.getResource(uri(file), false);
    if (held != null && !held.getContents().isEmpty()) {
      return held.getContents().getFirst();
    }
    set.getResources().remove(held);
    try {
      if (Files.size(file) > ModelReader.MAX_BYTES) {
        throw ModelReader.tooLarge(file.toString());
      }
      return parse(set, file, Files.readAllBytes(file));
    } catch (IOException e) {
      throw BadInputException.cannotRead(file, e);
    }
  }

  /** EMF would otherwise fetch whatever address a file names. */
  private static final class LocalResourceSet extends ResourceSetImpl {
    @Override
    public @Nullable Resource getResource(@Nullable URI uri, boolean loadOnDemand) {
      boolean local = uri != null && (uri.isPlatformResource() || exists(uri));
      return super.getResource(uri, loadOnDemand && local);
    }

    private static boolean exists(URI uri) {
      return uri.isFile() && Files.isRegularFile(Path.of(uri.toFileString()));
    }
  }
}
