<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.forebay.versioning">
  <implementation class="org.forebay.versioning.runs.StudyVersions"/>
  <service>
    <provide interface="org.forebay.engine.runs.VersionSource"/>
  </service>
</scr:component>
