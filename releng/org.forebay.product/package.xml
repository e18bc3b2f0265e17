<?xml version="1.0" encoding="UTF-8"?>
<!-- Adds the start scripts, the API and the documents to the products that Tycho materialised. -->
<project name="package" basedir=".">
  <property name="products" location="target/products/forebay"/>
  <property name="api" location="${root}/bundles/org.forebay.solver"/>

  <macrodef name="lay-out">
    <attribute name="platform"/>
    <attribute name="into"/>
    <sequential>
      <!-- On macOS Tycho nests the product in an application folder, which needs a native launcher. -->
      <local name="product"/>
      <condition property="product" value="${products}/@{platform}"
                 else="${products}/@{platform}/Eclipse.app/Contents/Eclipse">
        <available file="${products}/@{platform}/plugins"/>
      </condition>
      <copy todir="@{into}">
        <fileset dir="${product}" includes="plugins/**,features/**,configuration/**/bundles.info"/>
        <fileset dir="start"/>
      </copy>
      <!-- The class path. Java would check Equinox's signature at each start, and could not archive its classes. -->
      <zip destfile="@{into}/lib/framework.jar">
        <restrict xmlns:select="antlib:org.apache.tools.ant.types.resources.selectors">
          <archives><zips><fileset dir="${product}/plugins" includes="org.eclipse.osgi_*.jar"/></zips></archives>
          <select:not><select:name regex="META-INF/.*\.(SF|RSA)"/></select:not>
        </restrict>
      </zip>
      <copy tofile="@{into}/lib/launcher.jar">
        <fileset dir="${product}/plugins" includes="org.forebay.launcher_*.jar"/>
      </copy>
      <copy tofile="@{into}/api/org.forebay.solver.jar">
        <fileset dir="${product}/plugins" includes="org.forebay.solver_*.jar"/>
      </copy>
    </sequential>
  </macrodef>

  <!-- What an archive holds. releng/pack packs it. A system that this build left out is passed over. -->
  <macrodef name="distribute">
    <attribute name="platform"/>
    <attribute name="name"/>
    <sequential>
      <available property="built.@{name}" file="${products}/@{platform}"/>
      <sequential xmlns:if="ant:if" if:set="built.@{name}">
        <lay-out platform="@{platform}" into="target/@{name}/forebay"/>
        <copy todir="target/@{name}/forebay">
          <fileset dir="${root}" includes="LICENSE,NOTICE.md,README.md,docs/**,examples/**"
                   excludes="**/target/**,**/*.runs/**,**/runs/**"/>
          <fileset dir="${root}/releng" includes="licenses/**"/>
          <fileset dir="target" includes="api/**"/>
        </copy>
      </sequential>
    </sequential>
  </macrodef>

  <target name="host" description="The product for this machine, which ./forebay runs">
    <lay-out platform="${tycho.env.osgi.os}/${tycho.env.osgi.ws}/${tycho.env.osgi.arch}" into="target/host"/>
  </target>

  <target name="javadoc">
    <javadoc sourcepath="${api}/src" packagenames="org.forebay.solver.*" destdir="target/api/javadoc"
             classpathref="maven.plugin.classpath" executable="${java.home}/bin/javadoc"
             encoding="UTF-8" windowtitle="Forebay solver API" failonerror="true">
      <arg line="-quiet -notimestamp -Xdoclint:all,-missing"/>
    </javadoc>
    <jar destfile="target/api/org.forebay.solver-sources.jar" basedir="${api}/src"/>
    <copy file="${api}/schema/solvers.exsd" todir="target/api"/>
  </target>

  <target name="distributions" depends="host,javadoc" description="A folder to pack for each system">
    <distribute platform="linux/gtk/x86_64" name="linux-x86_64"/>
    <distribute platform="linux/gtk/aarch64" name="linux-aarch64"/>
    <distribute platform="macosx/cocoa/x86_64" name="macos-x86_64"/>
    <distribute platform="macosx/cocoa/aarch64" name="macos-aarch64"/>
    <distribute platform="win32/win32/x86_64" name="windows-x86_64"/>
  </target>
</project>
