package org.forebay.io.flows;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import org.forebay.files.BadInputException;
import org.forebay.io.flows.FlowOptions.Setting;

/** A flow file leaves something open. The message ends with the flag that settles it. */
public final class UnsettledException extends BadInputException {
  private static final long serialVersionUID = 1L;

  private final String doubt;
  private final Setting setting;

  UnsettledException(Path file, String place, String doubt, Setting setting) {
    super(file, place, doubt + ". " + setting.advice);
    this.doubt = doubt;
    this.setting = setting;
  }

  /** The same, naming further places. */
  UnsettledException and(List<UnsettledException> others, int more) {
    String rest =
        others.stream().map(other -> "\n" + other.place() + ": " + other.doubt).collect(joining());
    return new UnsettledException(
        Path.of(file()),
        place(),
        doubt + rest + (more > 0 ? "\nand " + more + " more" : ""),
        setting);
  }

  Setting setting() {
    return setting;
  }

  /** The same fault, for a form that has a field in place of the flag. */
  public BadInputException inForm() {
    return new BadInputException(
        file(), place(), doubt + ". The field \"" + setting.label() + "\" settles this.");
  }
}
