package org.forebay.ui.versioning;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.forebay.ui.Widgets;
import org.forebay.versioning.remote.Login;

/** Asks for a web server's login, when no credential helper has one. */
final class SignInDialog extends FieldsDialog {
  private final String address;
  private String user;
  private String password = "";

  private SignInDialog(String address, String user, boolean again) {
    super(
        "Sign In",
        "to the remote",
        (again ? "The server refused that user name or password." : "The server asks who you are.")
            + "\nForebay stores neither. If git has a credential helper, that remembers them.");
    this.address = address;
    this.user = user;
  }

  /** From any thread. */
  static Optional<Login> ask(String address, String user, boolean again) {
    return PlatformUI.getWorkbench()
        .getDisplay()
        .<Optional<Login>, RuntimeException>syncCall(
            () -> {
              var dialog = new SignInDialog(address, user, again);
              return dialog.open() == OK
                  ? Optional.of(new Login(dialog.user.strip(), dialog.password))
                  : Optional.empty();
            });
  }

  @Override
  protected void fill(Composite column) {
    Widgets.note(column, address);
    Composite grid = Widgets.columns(column, 3);
    Text name = field(grid, "User name", SWT.NONE, user, text -> user = text);
    Text secret = field(grid, "Password or token", SWT.PASSWORD, "", text -> password = text);
    (user.isEmpty() ? name : secret).setFocus();
  }

  @Override
  protected Optional<String> fault() {
    return user.isBlank() || password.isEmpty() ? UNFINISHED : Optional.empty();
  }
}
