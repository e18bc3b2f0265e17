package org.forebay.reports.export;

import dev.hardwood.OutputFile;
import dev.hardwood.metadata.CompressionCodec;
import dev.hardwood.metadata.LogicalType;
import dev.hardwood.metadata.PhysicalType;
import dev.hardwood.metadata.RepetitionType;
import dev.hardwood.schema.FileSchema;
import dev.hardwood.writer.ParquetFileWriter;
import dev.hardwood.writer.RowWriter;
import dev.hardwood.writer.StructBuilder;
import dev.hardwood.writer.WriterConfig;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.forebay.engine.tables.TidyTable;
import org.forebay.files.AtomicFiles;

/** Writes a table in Parquet. It is compressed with gzip, which needs no native library. */
final class ParquetTable {
  private static final long ROW_GROUP_BYTES = 32 << 20;
  private static final RepetitionType OPTIONAL = RepetitionType.OPTIONAL;

  private ParquetTable() {}

  static void write(TidyTable table, Path file) throws IOException {
    WriterConfig config =
        WriterConfig.builder()
            .codec(CompressionCodec.GZIP)
            .rowGroupBufferTargetBytes(ROW_GROUP_BYTES)
            .build();
    AtomicFiles.write(
        file,
        out -> {
          try (Draft draft = new Draft(out);
              ParquetFileWriter writer = ParquetFileWriter.create(draft, schema(table), config)) {
            RowWriter rows = writer.rowWriter();
            table.rows().into(cells -> rows.writeRow(row -> fill(row, cells)));
          }
        });
  }

  private static FileSchema schema(TidyTable table) {
    FileSchema.Builder schema = FileSchema.builder(table.name());
    for (TidyTable.Heading column : table.columns()) {
      String name = column.name();
      schema =
          switch (column.content()) {
            case TEXT ->
                schema.addColumn(name, PhysicalType.BYTE_ARRAY, OPTIONAL, LogicalType.string());
            case WHOLE -> schema.addColumn(name, PhysicalType.INT64, OPTIONAL);
            case NUMBER -> schema.addColumn(name, PhysicalType.DOUBLE, OPTIONAL);
            case DATE -> schema.addColumn(name, PhysicalType.INT32, OPTIONAL, LogicalType.date());
          };
    }
    return schema.build();
  }

  private static void fill(StructBuilder row, List<?> cells) {
    for (int c = 0; c < cells.size(); c++) {
      Object cell = cells.get(c);
      if (cell instanceof Double number && !number.isNaN()) {
        row.setDouble(c, number);
      } else if (cell instanceof Number number && !(cell instanceof Double)) {
        row.setLong(c, number.longValue());
      } else if (cell instanceof LocalDate date) {
        row.setDate(c, date);
      } else if (cell instanceof String text && !text.isEmpty()) {
        row.setString(c, text);
      } else {
        row.setNull(c);
      }
    }
  }

  /** The library's view of a stream, whose owner opens it, and keeps or discards it. */
  @NonNullByDefault({})
  private static final class Draft implements OutputFile {
    private final WritableByteChannel channel;
    private long position;

    Draft(OutputStream out) {
      channel = Channels.newChannel(out);
    }

    @Override
    public void write(ByteBuffer bytes) throws IOException {
      while (bytes.hasRemaining()) {
        position += channel.write(bytes);
      }
    }

    @Override
    public long position() {
      return position;
    }

    @Override
    public void create() {}

    @Override
    public void close() {}

    @Override
    public void discard() {}
  }
}
