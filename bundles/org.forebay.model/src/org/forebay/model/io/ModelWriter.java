package org.forebay.model.io;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.XMLSave;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.emf.ecore.xmi.impl.XMISaveImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.forebay.files.BadInputException;
import org.forebay.files.NumberText;
import org.forebay.model.Elements;
import org.forebay.model.FormatVersions;
import org.forebay.model.Ids;
import org.forebay.model.Studies;
import org.forebay.model.core.Element;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.Study;

/** Writes XMI that diffs well: one element a line, LF, shortest numbers, references by id. */
@NonNullByDefault({})
final class ModelWriter extends XMIResourceImpl {
  private static final Map<String, Object> OPTIONS =
      Map.of(
          XMLResource.OPTION_ENCODING,
          "UTF-8",
          XMLResource.OPTION_LINE_DELIMITER,
          "\n",
          XMLResource.OPTION_SKIP_ESCAPE_URI,
          false,
          XMLResource.OPTION_USE_ENCODED_ATTRIBUTE_STYLE,
          true,
          XMLResource.OPTION_SAVE_TYPE_INFORMATION,
          new PartsOnly());

  /** A part names its type where that may vary. A reference is an id alone, whatever it is to. */
  @NonNullByDefault({})
  private static final class PartsOnly implements XMLSave.XMLTypeInfo {
    @Override
    public boolean shouldSaveType(EClass type, EClassifier declared, EStructuralFeature feature) {
      return type != declared && feature instanceof EReference part && part.isContainment();
    }

    @Override
    public boolean shouldSaveType(EClass type, EClass declared, EStructuralFeature feature) {
      return shouldSaveType(type, (EClassifier) declared, feature);
    }
  }

  private ModelWriter(URI uri) {
    super(uri);
  }

  /** Saves a copy placed at {@code uri}, so that the model itself stays where it is. */
  static void write(EObject root, URI uri, OutputStream out) throws IOException {
    if ((root instanceof Study study ? study.getSystem() : root) instanceof PowerSystem system) {
      Ids.assign(system);
    }
    EObject copy = EcoreUtil.copy(root);
    Path home = ModelFiles.file(root);
    if (copy instanceof Study study && home != null && uri.isFile()) {
      Studies.rebase(study, home.getParent(), Path.of(uri.toFileString()).getParent());
    }
    var writer = new ModelWriter(uri);
    writer.getContents().add(copy);
    writer.save(out, OPTIONS);
  }

  @Override
  protected XMLHelper createXMLHelper() {
    return new XMIHelperImpl(this) {
      @Override
      public String convertToString(EFactory factory, EDataType type, Object value) {
        if (value instanceof String text && !text.codePoints().allMatch(ModelWriter::isXml)) {
          String shown = text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Cn}]", "?");
          throw new BadInputException("\"" + shown + "\" holds a character that cannot be saved");
        }
        return value instanceof Double number
            ? NumberText.format(number)
            : super.convertToString(factory, type, value);
      }

      /** A reference to a deleted element keeps its id, for validation to report. */
      @Override
      protected URI handleDanglingHREF(EObject target) {
        if (target instanceof Element) {
          return getResource().getURI().appendFragment(Elements.id(target));
        }
        throw new IllegalStateException("Save the shared system before the study that uses it");
      }
    };
  }

  private static boolean isXml(int c) {
    return c >= ' '
        ? c < 0xD800 || c > 0xDFFF && c < 0xFFFE || c > 0xFFFF
        : "\t\n\r".indexOf(c) >= 0;
  }

  @Override
  protected XMLSave createXMLSave() {
    return new XMISaveImpl(createXMLHelper()) {
      @Override
      public void addNamespaceDeclarations() {
        super.addNamespaceDeclarations();
        int version = FormatVersions.needed(getContents().getFirst());
        doc.addAttribute(Format.ATTRIBUTE, Integer.toString(version));
      }
    };
  }
}
