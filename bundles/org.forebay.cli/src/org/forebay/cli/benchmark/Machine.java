package org.forebay.cli.benchmark;

/** Where a measurement was made. */
record Machine(int processors, String java, String system, long heapLimitMb) {

  static Machine here() {
    Runtime runtime = Runtime.getRuntime();
    return new Machine(
        runtime.availableProcessors(),
        Runtime.version().toString(),
        System.getProperty("os.name") + " " + System.getProperty("os.arch"),
        runtime.maxMemory() >> 20);
  }

  @Override
  public String toString() {
    return processors
        + " processors, Java "
        + java
        + ", "
        + system
        + ", heap limit "
        + heapLimitMb
        + " MB";
  }
}
