package org.forebay.versioning.merge;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jgit.lib.FileMode;
import org.forebay.files.BadInputException;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.studies.StudiesPackage;
import org.forebay.model.studies.Study;
import org.forebay.versioning.diff.ChangePlace;
import org.forebay.versioning.diff.ComparedFile;
import org.forebay.versioning.diff.Models;
import org.forebay.versioning.diff.Part;
import org.forebay.versioning.diff.Renames;
import org.forebay.versioning.git.Contents;
import org.forebay.versioning.git.Item;
import org.forebay.versioning.git.Store;

/** The three-way merge of a project's folder. Nothing on disk changes. */
public final class ProjectMerge {
  private final Store store;
  private final Choices choices;
  private final List<Runnable> writes = new ArrayList<>();
  private final Map<String, Item> files = new HashMap<>();
  private final Map<String, String> moves = new HashMap<>();

  /** Finds the conflicts, and settles those that {@code chosen} has the number of. */
  public ProjectMerge(Contents base, Contents mine, Contents theirs, Map<Integer, Side> chosen) {
    store = mine.store();
    choices = new Choices(chosen);
    var readers = new Trio<>(new Models(base), new Models(mine), new Models(theirs));
    List<Loaded> models = new ArrayList<>();
    for (Trio<ComparedFile> documents : pair(base, mine, theirs)) {
      String path = path(documents);
      Optional<Loaded> loaded = Loaded.of(path, documents, readers);
      if (loaded.isPresent()) {
        models.add(loaded.get());
      } else {
        mergeAsFiles(path, documents);
      }
    }
    for (List<Loaded> family : Loaded.families(models)) {
      family.getFirst().matchIds();
      List<Trio<Part>> parts = family.stream().map(Loaded::parts).toList();
      var removals = new Removals(family.getFirst().path(), parts, choices);
      for (int i = 0; i < family.size(); i++) {
        Loaded model = family.get(i);
        if (new PartMerge(model.path(), choices, removals).merge(parts.get(i))
            instanceof Part root) {
          writes.add(() -> write(model, root, removals.dropped()));
          if (model.documents().any().form() == ComparedFile.Form.TABLES) {
            mergeNotes(model, readers);
          }
        }
      }
    }
  }

  public List<Conflict> conflicts() {
    return choices.conflicts();
  }

  /** Stores the merged files in the repository. An open conflict goes to the current variant. */
  public Contents result() {
    writes.forEach(Runnable::run);
    for (String path : files.keySet()) {
      for (int slash = path.indexOf('/'); slash > 0; slash = path.indexOf('/', slash + 1)) {
        if (files.containsKey(path.substring(0, slash))) {
          throw clash(path.substring(0, slash));
        }
      }
    }
    return new Contents(store, files);
  }

  private static List<Trio<ComparedFile>> pair(Contents base, Contents mine, Contents theirs) {
    Map<String, ComparedFile> original = ComparedFile.all(base);
    Map<String, ComparedFile> myOthers = ComparedFile.all(mine);
    Map<String, ComparedFile> theirOthers = ComparedFile.all(theirs);
    Map<String, ComparedFile> myNext = Renames.follow(original, myOthers);
    Map<String, ComparedFile> theirNext = Renames.follow(original, theirOthers);
    myNext.values().forEach(document -> myOthers.remove(document.path()));
    theirNext.values().forEach(document -> theirOthers.remove(document.path()));
    List<Trio<ComparedFile>> trios = new ArrayList<>();
    original.forEach(
        (path, document) -> trios.add(new Trio<>(document, myNext.get(path), theirNext.get(path))));
    myOthers.forEach((path, added) -> trios.add(new Trio<>(null, added, theirOthers.remove(path))));
    theirOthers.values().forEach(added -> trios.add(new Trio<>(null, null, added)));
    return trios;
  }

  private String path(Trio<ComparedFile> documents) {
    Trio<String> paths = documents.map(ComparedFile::path);
    String path =
        paths.present().size() < 3
            ? paths.any()
            : Objects.requireNonNull(
                paths.settle(
                    () -> choices.ask(paths.any(), new ChangePlace(paths.any(), "name"), paths)));
    if (documents.base() instanceof ComparedFile base) {
      moves.put(uri(base.path()), uri(path));
    }
    return path;
  }

  private String uri(String path) {
    return ModelFiles.uri(store.folder().resolve(path)).toString();
  }

  /** For what is no study or system, cannot be read, or needs no merging. */
  private void mergeAsFiles(String path, Trio<ComparedFile> documents) {
    Optional<Side> side = documents.map(ComparedFile::fingerprint).evident();
    if (side.isEmpty()
        && documents.present().stream()
            .allMatch(d -> d.form() == ComparedFile.Form.OTHER && d.isText(d.files().firstKey()))
        && mergeText(path, documents.map(d -> d.read(d.files().firstKey())), mode(documents))) {
      return;
    }
    Supplier<Side> ask = () -> askWhole(path, documents.any().form().label(), documents);
    if (documents.of(side.orElseGet(ask)) instanceof ComparedFile document) {
      writes.add(() -> putAll(path, document));
    }
  }

  /** Text files in a tables folder that are no table of the study. */
  private void mergeNotes(Loaded model, Trio<Models> readers) {
    for (String name : TablesWriter.names(model.documents())) {
      if (readers.present().stream().allMatch(reader -> reader.isTable(name))) {
        continue;
      }
      String path = ComparedFile.folder(model.path()) + name;
      Trio<Item> items = model.documents().map(folder -> folder.files().get(name));
      model.notes().add(name);
      if ((items.evident().isPresent()
              || !mergeText(
                  path, TablesWriter.contents(model.documents(), name), items.any().mode()))
          && items.settle(() -> askWhole(path, "file", items)) instanceof Item item) {
        writes.add(() -> put(path, item));
      }
    }
  }

  private boolean mergeText(String path, Trio<byte[]> contents, int mode) {
    var place = new ChangePlace(ComparedFile.name(path), "text");
    Optional<byte[]> merged =
        TextMerge.of(contents).map(text -> text.settle(lines -> choices.ask(path, place, lines)));
    merged.ifPresent(content -> writes.add(() -> put(path, store.insert(mode, content))));
    return merged.isPresent();
  }

  private static int mode(Trio<ComparedFile> documents) {
    Trio<Integer> modes = documents.map(document -> document.item().mode());
    return Objects.requireNonNullElse(modes.settle(() -> Side.MINE), modes.any());
  }

  private Side askWhole(String path, String kind, Trio<?> versions) {
    boolean added = versions.base() == null;
    String changed = added ? "as added in this variant" : "as changed in this variant";
    return choices.ask(
        path,
        new ChangePlace(path, "whole " + kind),
        added ? "none" : "present",
        versions.mine() == null ? "removed" : changed,
        versions.theirs() == null ? "removed" : changed);
  }

  private void putAll(String path, ComparedFile document) {
    if (document.form() == ComparedFile.Form.TABLES) {
      document.files().forEach((name, item) -> put(ComparedFile.folder(path) + name, item));
    } else {
      put(path, document.item());
    }
  }

  private void write(Loaded model, Part merged, Set<String> dropped) {
    Path file = store.folder().resolve(model.path()).normalize();
    Part root = merged;
    // A study that one variant added follows a system file that the other moved.
    if (root.value(StudiesPackage.Literals.STUDY__SHARED_SYSTEM) instanceof Part.Link(String old)) {
      var link = new Part.Link(moves.getOrDefault(old, old));
      root = root.with(StudiesPackage.Literals.STUDY__SHARED_SYSTEM, link);
    }
    byte[] content = Assembly.bytes(root, file, dropped);
    if (model.documents().any().form() == ComparedFile.Form.TABLES) {
      EObject built = ModelFiles.parse(ModelFiles.newResourceSet(), file, content);
      EcoreUtil.resolveAll(built);
      TablesWriter.files(model.documents(), (Study) built)
          .forEach(
              (name, table) -> {
                if (!model.notes().contains(name)) {
                  put(
                      ComparedFile.folder(model.path()) + name,
                      store.insert(FileMode.REGULAR_FILE.getBits(), table));
                }
              });
      return;
    }
    // A file that one variant already has in this form is taken byte for byte.
    for (Side side : Side.values()) {
      if (model.documents().of(side) instanceof ComparedFile document
          && model.stored().of(side) instanceof Part stored
          && ComparedFile.folder(document.path()).equals(ComparedFile.folder(model.path()))
          && Arrays.equals(content, Assembly.bytes(stored, file, Set.of()))) {
        put(model.path(), document.item());
        return;
      }
    }
    put(model.path(), store.insert(mode(model.documents()), content));
  }

  private void put(String path, Item item) {
    if (files.put(path, item) instanceof Item other && !other.equals(item)) {
      throw clash(path);
    }
  }

  private BadInputException clash(String path) {
    return new BadInputException(
        store.folder().resolve(path),
        "each variant has something else under this name. Rename it in one, then merge again");
  }
}
