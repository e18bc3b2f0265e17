package org.forebay.ui.versioning;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.forebay.ui.Widgets;
import org.forebay.versioning.remote.Address;

/** Asks through which repository a project is shared. */
final class RemoteDialog extends FieldsDialog {
  private final String shown;
  private String address;

  RemoteDialog(String project, Optional<Address> now) {
    super(
        "Set Remote",
        "of " + project,
        "The remote is the git repository through which you and your colleagues share snapshots.\n"
            + "Without a server, choose an empty folder on a shared drive.");
    shown = now.map(Address::toString).orElse("");
    address = shown;
  }

  /** An address is shown without its user name, so the same text must not replace it. */
  boolean isUnchanged() {
    return address.strip().equals(shown);
  }

  Optional<Address> ask() {
    return open() == OK ? Optional.of(Address.typed(address)) : Optional.empty();
  }

  @Override
  protected void fill(Composite column) {
    addressField(Widgets.columns(column, 3), address, text -> address = text);
  }

  @Override
  protected Optional<String> fault() {
    return addressFault(address);
  }
}
