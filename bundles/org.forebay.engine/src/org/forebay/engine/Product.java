package org.forebay.engine;

/** Facts about this release. */
public final class Product {
  /** The release that run folders record. */
  public static final String VERSION = "1.0.0";

  private Product() {}
}
