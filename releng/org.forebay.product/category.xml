<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.forebay.core.feature">
    <category name="forebay"/>
  </feature>
  <feature id="org.forebay.ui.feature">
    <category name="forebay"/>
  </feature>
  <category-def name="forebay" label="Forebay"/>
</site>
