<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:forebay:core" class="org.forebay.model.core.CorePackage" genModel="model/forebay.genmodel"/>
    <package uri="urn:forebay:costs" class="org.forebay.model.costs.CostsPackage" genModel="model/forebay.genmodel"/>
    <package uri="urn:forebay:plants" class="org.forebay.model.plants.PlantsPackage" genModel="model/forebay.genmodel"/>
    <package uri="urn:forebay:hydrology" class="org.forebay.model.hydrology.HydrologyPackage" genModel="model/forebay.genmodel"/>
    <package uri="urn:forebay:studies" class="org.forebay.model.studies.StudiesPackage" genModel="model/forebay.genmodel"/>
  </extension>
</plugin>
