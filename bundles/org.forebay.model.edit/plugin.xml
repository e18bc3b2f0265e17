<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.edit.itemProviderAdapterFactories">
    <factory uri="urn:forebay:core" class="org.forebay.model.core.provider.CoreItemProviderAdapterFactory"
        supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider org.eclipse.emf.edit.provider.IItemLabelProvider"/>
    <factory uri="urn:forebay:costs" class="org.forebay.model.costs.provider.CostsItemProviderAdapterFactory"
        supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider org.eclipse.emf.edit.provider.IItemLabelProvider"/>
    <factory uri="urn:forebay:plants" class="org.forebay.model.plants.provider.PlantsItemProviderAdapterFactory"
        supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider org.eclipse.emf.edit.provider.IItemLabelProvider"/>
    <factory uri="urn:forebay:hydrology" class="org.forebay.model.hydrology.provider.HydrologyItemProviderAdapterFactory"
        supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider org.eclipse.emf.edit.provider.IItemLabelProvider"/>
    <factory uri="urn:forebay:studies" class="org.forebay.model.studies.provider.StudiesItemProviderAdapterFactory"
        supportedTypes="org.eclipse.emf.edit.provider.IEditingDomainItemProvider org.eclipse.emf.edit.provider.IItemLabelProvider"/>
  </extension>
</plugin>
