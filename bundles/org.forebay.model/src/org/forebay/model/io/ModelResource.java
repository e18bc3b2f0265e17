package org.forebay.model.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.forebay.files.AtomicFiles;
import org.forebay.model.Elements;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.Study;

/** A study or system file. EMF's own load and save give the same format as {@link ModelFiles}. */
@NonNullByDefault({})
final class ModelResource extends XMIResourceImpl {
  ModelResource(URI uri) {
    super(uri);
  }

  @Override
  public void doLoad(InputStream in, Map<?, ?> options) throws IOException {
    ModelReader.read(this, in.readNBytes(ModelReader.MAX_BYTES + 1), Format.CURRENT);
  }

  @Override
  public void doSave(OutputStream out, Map<?, ?> options) throws IOException {
    ModelWriter.write(getContents().getFirst(), getURI(), out);
  }

  @Override
  public void save(Map<?, ?> options) throws IOException {
    var out = new ByteArrayOutputStream();
    save(out, options);
    if (getURI().isFile()) {
      AtomicFiles.write(Path.of(getURI().toFileString()), out::writeTo);
    } else {
      super.save(options);
    }
  }

  /** Only a system's own children have ids, so there is no need to walk the inflows. */
  @Override
  protected EObject getEObjectByID(String id) {
    EObject root = getContents().isEmpty() ? null : getContents().getFirst();
    if ((root instanceof Study study ? study.getOwnSystem() : root) instanceof PowerSystem system) {
      for (EObject element : system.eContents()) {
        if (Elements.id(element).equals(id)) {
          return element;
        }
      }
    }
    return null;
  }
}
