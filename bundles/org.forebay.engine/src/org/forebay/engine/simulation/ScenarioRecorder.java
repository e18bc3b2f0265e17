package org.forebay.engine.simulation;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.forebay.engine.simulation.ScenarioValues.Index;
import org.forebay.engine.simulation.ScenarioValues.Part;
import org.forebay.files.AtomicFiles;
import org.forebay.formulation.SystemModel;

/** Writes {@link ScenarioValues} as the courses pass, in memory that does not grow with them. */
final class ScenarioRecorder implements Consumer<Course> {
  /** The file keeps about this many numbers. */
  private static final long NUMBERS = 40_000_000;

  /** Enough for every sequence of a flow history. */
  private static final int FEWEST_KEPT = 128;

  private static final int MOST_KEPT = 10_000;
  private static final int BATCH_NUMBERS = 100_000;

  /** One date for all entries, so that the same simulation gives the same bytes. */
  private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

  private final ZipOutputStream zip;
  private final Layout layout;
  private final int stages;
  private final int kept;
  private final int batch;
  private final Map<String, List<Integer>> places = new LinkedHashMap<>();
  private final List<String> names = new ArrayList<>();
  private final List<Double> probabilities = new ArrayList<>();

  /** By place, scenario of the batch and stage. */
  private final float[] waiting;

  /** Plays scenarios, and hands each course over. */
  @FunctionalInterface
  interface Playing {
    void play(Consumer<Course> courses) throws IOException;
  }

  private ScenarioRecorder(ZipOutputStream zip, SystemModel model, long scenarios) {
    this.zip = zip;
    layout = new Layout(model);
    stages = Tally.reportedSteps(model.problem());
    int numbers = stages * layout.size();
    kept = Math.clamp(NUMBERS / numbers, FEWEST_KEPT, MOST_KEPT);
    batch = Math.clamp(Math.min(scenarios, BATCH_NUMBERS / numbers), 1, kept);
    waiting = new float[batch * numbers];
    for (int place = 0; place < layout.size(); place++) {
      String part = Part.name(layout.column(place).quantity(), place >= layout.wholeStage());
      places.computeIfAbsent(part, unused -> new ArrayList<>()).add(place);
    }
  }

  /** Records what is played. If that fails or is cancelled, there is no file. */
  static void record(SimulationFolder folder, SystemModel model, long scenarios, Playing playing)
      throws IOException {
    AtomicFiles.write(
        ScenarioValues.file(folder),
        out -> {
          try (ZipOutputStream zip = new ZipOutputStream(out)) {
            zip.setLevel(Deflater.BEST_SPEED);
            ScenarioRecorder recorder = new ScenarioRecorder(zip, model, scenarios);
            playing.play(recorder);
            recorder.finish();
          }
        });
  }

  @Override
  public void accept(Course course) {
    if (names.size() == kept) {
      return;
    }
    int slot = names.size() % batch;
    for (int step = 0; step < stages; step++) {
      double[] row = layout.row(step, course.steps().get(step));
      for (int place = 0; place < row.length; place++) {
        waiting[(place * batch + slot) * stages + step] = (float) row[place];
      }
    }
    names.add(course.scenario().name());
    probabilities.add(course.scenario().probability());
    if (slot == batch - 1) {
      try {
        writeBatch(batch);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  private void writeBatch(int count) throws IOException {
    ByteBuffer bytes =
        ByteBuffer.allocate(Float.BYTES * count * stages).order(ByteOrder.LITTLE_ENDIAN);
    for (Map.Entry<String, List<Integer>> part : places.entrySet()) {
      begin(part.getKey() + "/" + (names.size() - 1) / batch);
      for (int place : part.getValue()) {
        bytes.asFloatBuffer().put(waiting, place * batch * stages, count * stages);
        zip.write(bytes.array());
      }
    }
  }

  private void finish() throws IOException {
    if (names.size() % batch > 0) {
      writeBatch(names.size() % batch);
    }
    List<Part> parts = new ArrayList<>();
    places.forEach(
        (name, own) ->
            parts.add(
                new Part(
                    name,
                    own.stream().map(place -> layout.column(place).element()).toList(),
                    own.stream().map(place -> layout.column(place).block()).toList())));
    begin(ScenarioValues.INDEX);
    Index index = new Index(ScenarioValues.FORMAT, stages, batch, names, probabilities, parts);
    zip.write(new Gson().toJson(index).getBytes(StandardCharsets.UTF_8));
  }

  private void begin(String name) throws IOException {
    ZipEntry entry = new ZipEntry(name);
    entry.setTimeLocal(DATE);
    zip.putNextEntry(entry);
  }
}
