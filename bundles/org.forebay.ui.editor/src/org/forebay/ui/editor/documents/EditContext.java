package org.forebay.ui.editor.documents;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.model.io.ModelFiles;
import org.forebay.model.plants.PowerSystem;
import org.forebay.model.studies.PriceBasis;
import org.forebay.model.studies.Study;
import org.forebay.model.studies.TerminalRun;
import org.forebay.model.validation.Finding;
import org.forebay.model.validation.Validation;

/** What one editor works on: a file and, for a study, its system's file. */
public final class EditContext {
  private static final Map<String, String> UNITS_BY_STAGE =
      Map.of("$/h", "$/stage", "$/MWh", "$/MW-stage", "$/MW²h", "$/MW²-stage");

  private final Documents documents;
  private final Document document;

  /** Systems that the study no longer uses stay, since undo can bring them back. */
  private final Set<Document> held = new LinkedHashSet<>();

  /** Of those, the other studies that were opened only so that a deletion could mend them. */
  private final Set<Document> mended = new HashSet<>();

  private Optional<Replacements> replacements = Optional.empty();
  private Consumer<Place> onShow = place -> {};
  private List<Finding> findings = List.of();
  private Map<Place, Finding> findingsByPlace = Map.of();
  private Optional<Runnable> pending = Optional.empty();
  private Runnable onChange = () -> {};
  private Runnable onTyping = () -> {};
  private int revision;

  EditContext(Documents documents, Document document) {
    this.documents = documents;
    this.document = document;
    held.add(document);
    holdSystem();
  }

  /**
   * @param change called when the model or the state of its files has changed
   * @param typing called when a field starts or stops holding text that is not yet in the model
   */
  public void listen(Runnable change, Runnable typing) {
    onChange = change;
    onTyping = typing;
  }

  /** Says how the editor brings a field into view. */
  public void showWith(Consumer<Place> reveal) {
    onShow = reveal;
  }

  /** Goes to a field, on whichever page it is. */
  public void show(Place place) {
    onShow.accept(place);
  }

  /** For the model as it is now. */
  public Replacements replacements() {
    if (replacements.isEmpty()) {
      replacements = Optional.of(new Replacements(system(), asStudy()));
    }
    return replacements.get();
  }

  Map<Place, Double> lastEdit() {
    return documents.lastEdit();
  }

  public Document document() {
    return document;
  }

  /** Rises with each change, so that costly work is redone only when needed. */
  public int revision() {
    return revision;
  }

  public Set<Document> held() {
    return Collections.unmodifiableSet(held);
  }

  public Optional<Study> asStudy() {
    return document.root() instanceof Study study ? Optional.of(study) : Optional.empty();
  }

  /** Only for a study's editor. */
  public Study study() {
    return (Study) document.root();
  }

  public PowerSystem system() {
    return document.root() instanceof Study study
        ? study.getSystem()
        : (PowerSystem) document.root();
  }

  /**
   * A unit of the metamodels as it stands here: a study may quote its costs by stage, not by hour.
   */
  public String unit(String declared) {
    boolean byStage =
        asStudy().filter(study -> study.getPriceBasis() == PriceBasis.STAGE).isPresent();
    return byStage ? UNITS_BY_STAGE.getOrDefault(declared, declared) : declared;
  }

  /** Makes a change that one undo takes back. If it throws, nothing has changed. */
  public void edit(String label, Runnable change) {
    commitTyping();
    documents.edit(label, change);
  }

  /** Notes text being typed, with how to put it in the model before a save, an undo or a run. */
  public void typing(Runnable commit) {
    pending = Optional.of(commit);
    onTyping.run();
  }

  public void stopTyping() {
    pending = Optional.empty();
    onTyping.run();
  }

  public void commitTyping() {
    pending.ifPresent(
        commit -> {
          stopTyping();
          commit.run();
        });
  }

  public Optional<String> undoLabel() {
    return pending.isPresent() ? Optional.of("Typing") : documents.history().undoLabel(own());
  }

  public Optional<String> redoLabel() {
    return documents.history().redoLabel(own());
  }

  /** Takes back the text being typed, or else the last edit. */
  public void undo() {
    if (pending.isPresent()) {
      stopTyping();
      onChange.run();
    } else {
      documents.announce(documents.history().undo(own()));
    }
  }

  public void redo() {
    commitTyping();
    documents.announce(documents.history().redo(own()));
  }

  private Set<Document> own() {
    return held.stream().filter(file -> !mended.contains(file)).collect(Collectors.toSet());
  }

  /** The files that this editor must tell of if they change on disk. */
  public List<Document> watched() {
    return held.stream().filter(file -> !mended.contains(file) || file.isDirty()).toList();
  }

  public boolean isTyping() {
    return pending.isPresent();
  }

  public boolean isDirty() {
    return isTyping() || held.stream().anyMatch(Document::isDirty);
  }

  /** Whether closing this editor would drop edits that no other editor shows. */
  public boolean closingLosesEdits() {
    return isTyping()
        || held.stream()
            .filter(Document::isDirty)
            .anyMatch(
                dirty ->
                    documents.contexts().stream()
                        .noneMatch(other -> other != this && other.held.contains(dirty)));
  }

  /** The files that a save would write, systems first. */
  public List<Document> unsaved() {
    return watched().stream()
        .filter(file -> file.isDirty() || !Files.exists(file.path()))
        .sorted(Comparator.comparing(file -> file.root() instanceof Study))
        .toList();
  }

  public void save() {
    commitTyping();
    unsaved().forEach(this::save);
  }

  /** Writes a file, whatever is on disk. */
  public void save(Document file) {
    ModelFiles.save(file.root(), file.path());
    file.synchronised(file.root());
    documents.announce(Set.of(file));
  }

  /** Writes this editor's file under another name, and leaves the original as it is on disk. */
  public void saveCopy(Path target) {
    commitTyping();
    unsaved().stream().filter(file -> file != document).forEach(this::save);
    EObject copy = EcoreUtil.copy(document.root());
    if (copy instanceof Study study
        && study.getTerminalRun() instanceof TerminalRun run
        && run.getPath() != null) {
      Path folder = document.path().resolveSibling(run.getPath()).normalize();
      run.setPath(relative(target, folder));
    }
    ModelFiles.save(copy, target);
    documents.checkDisk();
  }

  /** The way from a file's folder to a target, as a study stores it. */
  public static String relative(Path file, Path target) {
    boolean sameDrive = Objects.equals(file.getRoot(), target.getRoot());
    return (sameDrive ? file.getParent().relativize(target) : target)
        .toString()
        .replace(File.separatorChar, '/');
  }

  /** Drops a file's unsaved edits and reads it again. */
  public void revert(Document file) {
    stopTyping();
    documents.reload(file);
    documents.announce(Set.of(file));
  }

  /** Opens a system file for this study to use. */
  public PowerSystem holdSystem(Path file) {
    ModelFiles.loadSystem(file);
    Document system = documents.load(file);
    held.add(system);
    return (PowerSystem) system.root();
  }

  /**
   * Opens another study of this system, so that an edit can reach it. It is saved with this file.
   */
  public void holdStudy(Path file) {
    Document study = documents.load(file);
    if (held.add(study)) {
      mended.add(study);
    }
  }

  /** Closes the studies that {@link #holdStudy} has opened since these were all that it held. */
  public void holdOnly(Set<Document> before) {
    held.removeIf(file -> !before.contains(file) && mended.remove(file));
    documents.closeUnused();
  }

  /** Checks the model, and adds findings that the model cannot know of. */
  public void validate(List<Finding> more) {
    List<Finding> own =
        document.root() instanceof Study study
            ? Validation.validate(study)
            : Validation.validate(system());
    findings =
        Stream.concat(own.stream(), more.stream())
            .sorted(Comparator.comparing(Finding::severity))
            .toList();
    findingsByPlace = new HashMap<>();
    findings.forEach(
        finding ->
            Place.of(finding)
                .shownAt()
                .forEach(place -> findingsByPlace.putIfAbsent(place, finding)));
  }

  /** As of the last validation, errors first. */
  public List<Finding> findings() {
    return findings;
  }

  public Optional<Finding> findingAt(@Nullable Place place) {
    return place != null && findingsByPlace.containsKey(place)
        ? Optional.of(findingsByPlace.get(place))
        : Optional.empty();
  }

  public void close() {
    documents.close(this);
  }

  void changed(Collection<Document> changed) {
    if (!Collections.disjoint(held, changed)) {
      holdSystem();
      replacements = Optional.empty();
      revision++;
      onChange.run();
    }
  }

  private void holdSystem() {
    if (ModelFiles.file(system()) instanceof Path file) {
      held.add(documents.load(file));
    }
  }
}
