package org.forebay.ui.plot;

import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.forebay.files.Csv;

/** A table on the clipboard, as a spreadsheet on this desktop reads it. */
public final class CopiedTable {
  /** A number or a percentage as tables show it. */
  private static final Pattern SHOWN = Pattern.compile("-?\\d{1,3}(,\\d{3})*(\\.\\d+)?%?");

  private CopiedTable() {}

  /** Cells are numbers or text. */
  public static void put(List<String> header, List<? extends List<?>> rows) {
    Clipboard clipboard = new Clipboard(Display.getCurrent());
    try {
      String text = text(header, rows, DecimalFormatSymbols.getInstance().getDecimalSeparator());
      clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
    } finally {
      clipboard.dispose();
    }
  }

  /** Tabs between cells, no grouping of thousands, and no text that would run as a formula. */
  public static String text(List<String> header, List<? extends List<?>> rows, char decimal) {
    return Stream.<List<?>>concat(Stream.of(header), rows.stream())
        .map(row -> row.stream().map(one -> cell(one, decimal)).collect(Collectors.joining("\t")))
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static String cell(Object content, char decimal) {
    if (content instanceof Double number) {
      return Double.isFinite(number)
          ? BigDecimal.valueOf(number).stripTrailingZeros().toPlainString().replace('.', decimal)
          : "";
    }
    String text = content.toString();
    if (SHOWN.matcher(text).matches()) {
      return text.replace(",", "").replace('.', decimal);
    }
    String plain = Csv.protect(text.replaceAll("\\p{Cc}", " "));
    return plain.startsWith("\"") ? '"' + plain.replace("\"", "\"\"") + '"' : plain;
  }
}
