package org.forebay.versioning.merge;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.merge.MergeAlgorithm;
import org.eclipse.jgit.merge.MergeChunk;
import org.eclipse.jgit.merge.MergeResult;
import org.eclipse.jgit.util.RawParseUtils;
import org.forebay.versioning.diff.Wording;

/** Merges a text file by lines. */
final class TextMerge {
  private final MergeResult<RawText> result;

  private TextMerge(MergeResult<RawText> result) {
    this.result = result;
  }

  /** Empty unless both variants have the file as text. A file that both added has no lines yet. */
  static Optional<TextMerge> of(Trio<byte[]> contents) {
    if (contents.mine() instanceof byte[] mine
        && contents.theirs() instanceof byte[] theirs
        && contents.present().stream().noneMatch(RawText::isBinary)) {
      var base = new RawText(Objects.requireNonNullElse(contents.base(), new byte[0]));
      return Optional.of(
          new TextMerge(
              new MergeAlgorithm()
                  .merge(RawTextComparator.DEFAULT, base, new RawText(mine), new RawText(theirs))));
    }
    return Optional.empty();
  }

  /** The merged text. Each run of lines that both changed is put to {@code ask}. */
  byte[] settle(Function<Trio<String>, Side> ask) {
    var out = new ByteArrayOutputStream();
    Map<MergeChunk.ConflictState, byte[]> held = new EnumMap<>(MergeChunk.ConflictState.class);
    for (MergeChunk chunk : result) {
      byte[] lines = lines(chunk);
      held.put(chunk.getConflictState(), lines);
      if (chunk.getConflictState() == MergeChunk.ConflictState.NO_CONFLICT) {
        out.writeBytes(lines);
      } else if (chunk.getConflictState() == MergeChunk.ConflictState.NEXT_CONFLICTING_RANGE) {
        var runs =
            new Trio<>(
                held.get(MergeChunk.ConflictState.BASE_CONFLICTING_RANGE),
                held.get(MergeChunk.ConflictState.FIRST_CONFLICTING_RANGE),
                lines);
        Side side = ask.apply(runs.map(TextMerge::shown));
        out.writeBytes(Objects.requireNonNull(runs.of(side)));
      }
    }
    return out.toByteArray();
  }

  private static String shown(byte[] lines) {
    return Wording.quote(RawParseUtils.decode(lines).strip());
  }

  private byte[] lines(MergeChunk chunk) {
    RawText text = result.getSequences().get(chunk.getSequenceIndex());
    var out = new ByteArrayOutputStream();
    for (int i = chunk.getBegin(); i < Math.min(chunk.getEnd(), text.size()); i++) {
      ByteBuffer line = text.getRawString(i);
      out.write(line.array(), line.arrayOffset() + line.position(), line.remaining());
      if (i < text.size() - 1 || !text.isMissingNewlineAtEnd()) {
        out.write('\n');
      }
    }
    return out.toByteArray();
  }
}
