package org.forebay.cli.versioning;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.cli.BaseCommand;
import org.forebay.versioning.Sharing;
import org.forebay.versioning.Variant;
import org.forebay.versioning.remote.Address;
import picocli.CommandLine.Parameters;

/** {@code forebay clone ADDRESS [DIR]}. */
public final class CloneCommand extends BaseCommand {
  @Parameters(index = "0", paramLabel = "ADDRESS", description = Terminal.ADDRESS)
  private String address = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "DIR",
      description = "A new or empty folder. Default: the repository's name.")
  private @Nullable Path folder;

  private record Result(String remote, String folder, List<Variant> variants) {}

  @Override
  protected int execute() {
    Address from = Address.typed(address);
    Path place = folder instanceof Path given ? given : Path.of(from.name());
    List<Variant> variants = Sharing.clone(from, place, Terminal.access()).variants().list();
    result(
        new Result(from.toString(), place.toString(), variants),
        out -> {
          out.println("Cloned " + from + " into " + place + ". Its variants:");
          for (Variant each : variants) {
            out.println(
                (each.current() ? "* " : "  ") + each.name() + "  " + each.latest().label());
          }
        });
    return OK;
  }
}
