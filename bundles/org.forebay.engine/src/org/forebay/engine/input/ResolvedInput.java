package org.forebay.engine.input;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.eclipse.jdt.annotation.Nullable;
import org.forebay.engine.JsonAdapters;
import org.forebay.engine.StoredFormat;
import org.forebay.files.BadInputException;
import org.forebay.formulation.ResolvedElement;
import org.forebay.formulation.SystemModel;
import org.forebay.solver.problem.Inflows;
import org.forebay.solver.problem.Problem;

/** All that a run reads from its study, with no reference to any other file. */
public record ResolvedInput(SystemModel model, History history) {
  /** A study that a problem can carry is stored in format 1, so that its hash never changes. */
  private static final int FORMAT = 2;

  private record Stored(
      Problem problem,
      History history,
      @Nullable List<ResolvedElement> elements,
      @Nullable Inflows process) {}

  private static final int BUFFER_BYTES = 1 << 16;
  private static final Gson GSON =
      new GsonBuilder()
          .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
          .disableHtmlEscaping()
          .registerTypeAdapterFactory(new JsonAdapters(true))
          .registerTypeAdapterFactory(new SealedAdapters())
          .create();

  /** The part that a problem can carry. */
  public Problem problem() {
    return model.problem();
  }

  /** SHA-256 of the stored form. The file's format, layout and comments do not change it. */
  public String hash() {
    try {
      return writeJson(OutputStream.nullOutputStream());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Writes compressed JSON that reads back bit for bit, closes the stream, and gives the hash. */
  public String write(OutputStream out) throws IOException {
    return writeJson(
        new GZIPOutputStream(out, BUFFER_BYTES) {
          {
            def.setLevel(Deflater.BEST_SPEED);
          }
        });
  }

  private String writeJson(OutputStream out) throws IOException {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256", e);
    }
    Writer text =
        new OutputStreamWriter(new DigestOutputStream(out, digest), StandardCharsets.UTF_8);
    try (JsonWriter json = GSON.newJsonWriter(new BufferedWriter(text, BUFFER_BYTES))) {
      boolean plain = model.elements().isEmpty();
      json.beginObject()
          .name("format")
          .value(plain && history.weekly() == null ? 1 : FORMAT)
          .name("input");
      GSON.getAdapter(Stored.class)
          .write(
              json,
              new Stored(
                  problem(),
                  history,
                  plain ? null : model.elements(),
                  model.hasDrawnValues() ? model.ownProcess() : null));
      json.endObject();
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  /** Reads what {@link #write} wrote. */
  public static ResolvedInput read(Path file) {
    try (InputStream raw = Files.newInputStream(file)) {
      return read(file, raw);
    } catch (IOException e) {
      throw BadInputException.cannotRead(file, e);
    }
  }

  private static ResolvedInput read(Path file, InputStream raw) {
    try (InputStream in = new GZIPInputStream(raw, BUFFER_BYTES);
        JsonReader json = GSON.newJsonReader(new InputStreamReader(in, StandardCharsets.UTF_8))) {
      json.beginObject();
      StoredFormat.check(file, json.nextName().equals("format") ? json.nextInt() : 0, FORMAT);
      json.nextName();
      Stored stored = GSON.getAdapter(Stored.class).read(json);
      List<ResolvedElement> elements = stored.elements();
      Inflows process = stored.process();
      // The checksum is verified at the end of the stream.
      in.transferTo(OutputStream.nullOutputStream());
      return new ResolvedInput(
          new SystemModel(
              stored.problem(),
              elements == null ? List.of() : elements,
              process == null ? stored.problem().inflows() : process),
          stored.history());
    } catch (BadInputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw StoredFormat.damaged(file, e);
    }
  }
}
