<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.forebay.core.feature" label="Forebay Engine" version="1.0.0.qualifier" provider-name="Forebay">
  <description>The model, the solvers and the command line.</description>
  <license url="https://www.eclipse.org/legal/epl-2.0/">Eclipse Public License 2.0</license>

  <plugin id="org.forebay.cli" version="0.0.0"/>
  <plugin id="org.forebay.cluster" version="0.0.0"/>
  <plugin id="org.forebay.engine" version="0.0.0"/>
  <plugin id="org.forebay.files" version="0.0.0"/>
  <plugin id="org.forebay.formulation" version="0.0.0"/>
  <plugin id="org.forebay.hydrology" version="0.0.0"/>
  <plugin id="org.forebay.io" version="0.0.0"/>
  <plugin id="org.forebay.io.jade" version="0.0.0"/>
  <plugin id="org.forebay.io.newave" version="0.0.0"/>
  <plugin id="org.forebay.launcher" version="0.0.0"/>
  <plugin id="org.forebay.lp" version="0.0.0"/>
  <plugin id="org.forebay.model" version="0.0.0"/>
  <plugin id="org.forebay.model.edit" version="0.0.0"/>
  <plugin id="org.forebay.plugins" version="0.0.0"/>
  <plugin id="org.forebay.reports" version="0.0.0"/>
  <plugin id="org.forebay.solver" version="0.0.0"/>
  <plugin id="org.forebay.solver.benders" version="0.0.0"/>
  <plugin id="org.forebay.solver.sdp" version="0.0.0"/>
  <plugin id="org.forebay.verification" version="0.0.0"/>
  <plugin id="org.forebay.versioning" version="0.0.0"/>

  <!-- The command line starts only the bundles named in this file, so it names every library too. -->
  <plugin id="com.fasterxml.aalto-xml" version="0.0.0"/>
  <plugin id="com.github.rzymek.opczip" version="0.0.0"/>
  <plugin id="com.google.gson" version="0.0.0"/>
  <plugin id="com.googlecode.javaewah.JavaEWAH" version="0.0.0"/>
  <plugin id="dev.hardwood.core" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-codec" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-compress" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-csv" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-io" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.dhatim.fastexcel" version="0.0.0"/>
  <plugin id="org.dhatim.fastexcel.reader" version="0.0.0"/>
  <plugin id="org.eclipse.core.contenttype" version="0.0.0"/>
  <plugin id="org.eclipse.core.jobs" version="0.0.0"/>
  <plugin id="org.eclipse.core.runtime" version="0.0.0"/>
  <plugin id="org.eclipse.emf.common" version="0.0.0"/>
  <plugin id="org.eclipse.emf.ecore" version="0.0.0"/>
  <plugin id="org.eclipse.emf.ecore.xmi" version="0.0.0"/>
  <plugin id="org.eclipse.emf.edit" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.app" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.common" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.preferences" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.registry" version="0.0.0"/>
  <plugin id="org.eclipse.jgit" version="0.0.0"/>
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.hipparchus.core" version="0.0.0"/>
  <plugin id="org.ojalgo" version="0.0.0"/>
  <plugin id="org.osgi.service.component" version="0.0.0"/>
  <plugin id="org.osgi.service.prefs" version="0.0.0"/>
  <plugin id="org.osgi.util.function" version="0.0.0"/>
  <plugin id="org.osgi.util.promise" version="0.0.0"/>
  <plugin id="picocli" version="0.0.0"/>
  <plugin id="slf4j.api" version="0.0.0"/>
  <plugin id="slf4j.nop" version="0.0.0"/>
  <plugin id="stax2-api" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
</feature>
