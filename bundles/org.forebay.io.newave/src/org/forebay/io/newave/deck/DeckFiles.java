package org.forebay.io.newave.deck;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.forebay.files.BadInputException;
import org.forebay.fitting.Note;
import org.forebay.io.tables.grid.TextDecoder;

/** Finds a deck's files by their role, in any letter case, and keeps the import report. */
final class DeckFiles {
  private final Archive archive;
  private final Set<String> byteWide;
  private final Map<Role, String> listed = new EnumMap<>(Role.class);
  private final Set<String> opened = new TreeSet<>();
  private final Set<String> switchedOff = new HashSet<>();
  private final List<Note> notes = new ArrayList<>();

  /**
   * @param byteWide the files, as {@link #describe} calls them, whose columns count UTF-8 bytes
   */
  DeckFiles(Archive archive, Set<String> byteWide) {
    this.byteWide = byteWide;
    this.archive = archive;
    if (has(Role.CASO)) {
      listed.put(Role.ARQUIVOS, text(Role.CASO).line(1).words().getFirst());
    }
    if (has(Role.ARQUIVOS)) {
      TextFile index = text(Role.ARQUIVOS);
      for (Role role : Role.values()) {
        if (role.line > 0 && role.line <= index.size() && !index.line(role.line).isBlank(31, 80)) {
          listed.put(role, index.line(role.line).text(31, 80).split("\\s+")[0]);
        }
      }
    }
  }

  /** The file's name as the deck spells it. */
  String name(Role role) {
    String wanted = listed.getOrDefault(role, role.stem() + ".dat");
    List<String> names = archive.names();
    return names.contains(wanted)
        ? wanted
        : names.stream().filter(name -> name.equalsIgnoreCase(wanted)).findFirst().orElse(wanted);
  }

  String describe(Role role) {
    return archive.describe(name(role));
  }

  boolean has(Role role) {
    return archive.names().contains(name(role));
  }

  /** Whether the file is there and not blank, as decks leave some that they do not use. */
  boolean hasText(Role role) {
    return has(role) && text(role).size() > 0;
  }

  boolean lists(Role role) {
    return listed.containsKey(role);
  }

  byte[] bytes(Role role) {
    if (!has(role)) {
      String named =
          lists(role) && role.line > 0
              ? "; line " + role.line + " of " + name(Role.ARQUIVOS) + " names it"
              : "";
      throw new BadInputException(
          describe(role),
          "",
          "this file is missing, and the deck needs it for " + role.content + named);
    }
    opened.add(name(role));
    try (InputStream in = archive.open(name(role))) {
      byte[] bytes = in.readNBytes(Archive.MOST_BYTES + 1);
      if (bytes.length > Archive.MOST_BYTES) {
        throw new BadInputException(describe(role), "", "it is larger than the limit of 64 MB");
      }
      return bytes;
    } catch (IOException e) {
      throw new BadInputException(describe(role), "", "cannot be read: " + e.getMessage());
    }
  }

  TextFile text(Role role) {
    byte[] bytes = bytes(role);
    String text = TextDecoder.decode(bytes);
    boolean wide =
        byteWide.contains(describe(role))
            && new String(bytes, StandardCharsets.UTF_8).endsWith(text);
    return new TextFile(describe(role), wide ? TextFile.byteWide(text) : text);
  }

  /** Whether dger.dat switches a file on. If not, the report says that it was left out. */
  boolean enabled(Role role, boolean switchedOn) {
    if (!switchedOn && has(role) && switchedOff.add(name(role))) {
      ignored(role, role.content + ", switched off in " + name(Role.DGER));
    }
    return switchedOn;
  }

  /**
   * Whether a file that a deck can do without is switched on and there. If not, the report says so.
   */
  boolean given(Role role, Switches switches) {
    if (!enabled(role, switches.uses(role))) {
      return false;
    }
    if (!hasText(role)) {
      ignored(
          role,
          role.content
              + ": switched on in "
              + name(Role.DGER)
              + ", but the file is missing or empty");
    }
    return hasText(role);
  }

  void read(Role role, String text) {
    notes.add(Note.read(name(role), text));
  }

  void approximated(Role role, String text) {
    notes.add(Note.approximated(name(role), text));
  }

  void ignored(Role role, String text) {
    notes.add(Note.ignored(name(role), text));
  }

  /** Reports things that were left out for one reason, if there are any. */
  void ignored(Role role, String what, Collection<String> names) {
    if (!names.isEmpty()) {
      ignored(role, what + ": " + String.join(", ", names));
    }
  }

  /** The report, ending with every file that was not read. */
  List<Note> report() {
    List<Note> report = new ArrayList<>(notes);
    report.addFirst(Note.read("files", String.join(", ", opened)));
    for (String name : archive.names()) {
      if (!opened.contains(name) && !switchedOff.contains(name)) {
        String content =
            Arrays.stream(Role.values())
                .filter(
                    role ->
                        name.equals(name(role))
                            || name.toLowerCase(Locale.ROOT).startsWith(role.stem() + "."))
                .map(role -> role.content)
                .findFirst()
                .orElse("not a file that the import reads");
        report.add(Note.ignored(name, content));
      }
    }
    return List.copyOf(report);
  }
}
