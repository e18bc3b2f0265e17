package org.forebay.ui;

import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.PlatformUI;

/** The few kinds of control that pages are made of, styled by the theme. */
public final class Widgets {
  private static final String CSS_CLASS = "org.eclipse.e4.ui.css.CssClassName";

  private Widgets() {}

  /** Runs on the UI thread soon, unless the workbench has closed. */
  public static void later(Runnable work) {
    try {
      if (PlatformUI.isWorkbenchRunning() && !PlatformUI.getWorkbench().isClosing()) {
        PlatformUI.getWorkbench().getDisplay().asyncExec(work);
      }
    } catch (SWTException failure) {
      // The window may close between the question and the call.
      if (failure.code != SWT.ERROR_DEVICE_DISPOSED) {
        throw failure;
      }
    }
  }

  /** Text for a label, button or tab, where a lone ampersand would mark a shortcut. */
  public static String literal(String text) {
    return text.replace("&", "&&");
  }

  /** Gives a new control a class of the style sheets: muted, accent, error, card or notice. */
  public static <T extends Control> T styled(T control, String cssClass) {
    control.setData(CSS_CLASS, cssClass);
    return control;
  }

  /** Changes the class of a control that is already shown. */
  public static void restyle(Control control, String cssClass) {
    if (!cssClass.equals(control.getData(CSS_CLASS))) {
      styled(control, cssClass).reskin(SWT.NONE);
    }
  }

  /** A grid of columns, without margins, that takes its parent's width. */
  public static Composite columns(Composite parent, int count) {
    var composite = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(count).spacing(8, 6).applyTo(composite);
    if (parent.getLayout() instanceof GridLayout) {
      GridDataFactory.fillDefaults().grab(true, false).applyTo(composite);
    }
    return composite;
  }

  public static Label label(Composite parent, String text) {
    var label = new Label(parent, SWT.NONE);
    label.setText(literal(text));
    return label;
  }

  /** A bold line, some points larger than plain text. */
  public static Label heading(Composite parent, String text, int larger) {
    Label label = label(parent, text);
    String key = "org.forebay.ui.heading" + larger;
    FontRegistry fonts = JFaceResources.getFontRegistry();
    if (!fonts.hasValueFor(key)) {
      fonts.put(
          key,
          FontDescriptor.createFrom(JFaceResources.getDialogFont())
              .increaseHeight(larger)
              .setStyle(SWT.BOLD)
              .getFontData());
    }
    label.setFont(fonts.get(key));
    return label;
  }

  /** Muted text that wraps to its parent's width. */
  public static Label note(Composite parent, String text) {
    Label label = styled(new Label(parent, SWT.WRAP), "muted");
    label.setText(literal(text));
    GridDataFactory.fillDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(label);
    return label;
  }

  public static Button button(Composite parent, String text, Runnable work) {
    var button = new Button(parent, SWT.PUSH);
    button.setText(literal(text));
    button.addListener(SWT.Selection, event -> work.run());
    return button;
  }

  /** A column that scrolls up and down. Call {@link #reflow} when what it holds has changed. */
  public static Composite scrolling(Composite parent) {
    var scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    var body = new Composite(scroller, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(14, 10).spacing(8, 8).applyTo(body);
    scroller.setContent(body);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.getVerticalBar().setIncrement(20);
    scroller.addListener(SWT.Resize, event -> fit(scroller));
    return body;
  }

  /** Lays out again the scrolling column around a control. */
  public static void reflow(Composite changed) {
    // Measuring wrapped text is slow, so only what changed forgets its size, and is laid out once.
    changed.getShell().layout(within(changed).toArray(Control[]::new), SWT.DEFER);
    for (Composite at = changed; at != null; at = at.getParent()) {
      if (at instanceof ScrolledComposite scroller) {
        fit(scroller);
        return;
      }
    }
  }

  private static Stream<Control> within(Control control) {
    Control[] children =
        control instanceof Composite parent ? parent.getChildren() : new Control[0];
    return Stream.concat(Stream.of(control), Stream.of(children).flatMap(Widgets::within));
  }

  private static void fit(ScrolledComposite scroller) {
    if (scroller.getClientArea().width == 0) {
      return;
    }
    scroller.setMinHeight(
        scroller.getContent().computeSize(scroller.getClientArea().width, SWT.DEFAULT, false).y);
  }

  /** Disposes all that a composite holds. */
  public static void clear(Composite composite) {
    for (Control child : composite.getChildren()) {
      child.dispose();
    }
  }
}
