package org.forebay.model;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.core.Element;
import org.forebay.model.plants.PowerSystem;

/** Gives elements readable ids, such as "hydro-furnas". The same system gets the same ids. */
public final class Ids {
  private static final Pattern VALID = Pattern.compile("[A-Za-z0-9_][A-Za-z0-9_.-]*");

  private Ids() {}

  /** Whether a file can refer to an element by this id. */
  public static boolean isValid(@Nullable String id) {
    return id != null && VALID.matcher(id).matches();
  }

  /** Gives an id to each element that has none or repeats an earlier one. Saving does this. */
  public static void assign(PowerSystem system) {
    Set<String> taken = new HashSet<>();
    List<Element> lacking = new ArrayList<>();
    for (EObject child : system.eContents()) {
      if (child instanceof Element element
          && !(isValid(element.getId()) && taken.add(element.getId()))) {
        lacking.add(element);
      }
    }
    for (Element element : lacking) {
      String base = suggest(element);
      String id = base;
      for (int n = 2; !taken.add(id); n++) {
        id = base + "-" + n;
      }
      element.setId(id);
    }
  }

  /** The id that an element's type and name suggest, whether or not it is free. */
  public static String suggest(Element element) {
    String type = Features.label(element.eClass()).split(" ")[0];
    return Normalizer.normalize(type + " " + Elements.name(element), Normalizer.Form.NFD)
        .replaceAll("\\p{M}", "")
        .toLowerCase(Locale.ROOT)
        .replaceAll("[^a-z0-9]+", "-")
        .replaceAll("-$", "");
  }
}
