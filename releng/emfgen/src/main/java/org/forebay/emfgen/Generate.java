package org.forebay.emfgen;

import java.io.File;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Runs EMF's code generator with no Eclipse workspace. */
public final class Generate {
  private Generate() {}

  /** Arguments: the bundles folder, the genmodel's path below it, and "model" or "edit". */
  public static void main(String[] args) {
    for (File dir : new File(args[0]).listFiles(File::isDirectory)) {
      EcorePlugin.getPlatformResourceMap()
          .put(dir.getName(), URI.createFileURI(dir.getAbsolutePath() + "/"));
    }
    GenModelPackage.eINSTANCE.eClass();
    var set = new ResourceSetImpl();
    set.getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    var model =
        (GenModel)
            set.getResource(URI.createPlatformResourceURI(args[1], true), true)
                .getContents()
                .get(0);
    model.reconcile();
    model.setCanGenerate(true);
    // With no key, the generator leaves a plugin.xml that exists as it is.
    model.setPluginKey("");
    check(model.diagnose());
    GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
        GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    var generator = new Generator();
    generator.setInput(model);
    String type =
        "edit".equals(args[2])
            ? GenBaseGeneratorAdapter.EDIT_PROJECT_TYPE
            : GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE;
    check(generator.generate(model, type, new BasicMonitor()));
  }

  private static void check(Diagnostic diagnostic) {
    if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException(diagnostic.toString());
    }
  }
}
