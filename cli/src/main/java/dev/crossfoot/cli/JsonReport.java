package dev.crossfoot.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.crossfoot.Result;
import dev.crossfoot.RoundedSum;
import dev.crossfoot.Sum;
import dev.crossfoot.sheet.Reading;
import dev.crossfoot.sheet.Sheet;
import dev.crossfoot.sheet.SheetVerdict;
import dev.crossfoot.sheet.message.Message;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The JSON report. Fields may be added, but none is ever removed or changed in meaning. */
final class JsonReport {
  private JsonReport() {}

  static void write(
      ResultView view,
      Sheet sheet,
      List<Reading.Doubt> doubts,
      List<Double> runningDeviations,
      List<Message.Cells> formulas,
      List<String> notes,
      double readSeconds,
      double seconds,
      OutputStream out)
      throws IOException {
    try (JsonGenerator json = open(out)) {
      json.writeStartObject();
      json.writeStringField("status", ResultView.word(view.status()));
      number(json, "error", view.error(), 9);
      number(json, "lower_bound", view.lowerBound(), 9);
      json.writeNumberField("cells", sheet.cells());
      json.writeStringField("solver", view.run().solver().orElse(null));
      json.writeStringField("stopped_by", ResultView.word(view.run().stoppedBy()));
      number(json, "seconds", seconds, 3);
      number(json, "read_seconds", readSeconds, 3);
      number(json, "solve_seconds", view.run().elapsed().toNanos() / 1e9, 3);
      json.writeNumberField("broken_by_plain_rounding", view.run().brokenByPlainRounding());
      runningDeviation(json, runningDeviations);
      json.writeArrayFieldStart("moved_sums");
      for (ResultView.Moved moved : view.moved()) {
        startSum(json, moved.sum().sum());
        json.writeNumberField("value", moved.sum().value());
        if (moved.period() > 0) {
          json.writeNumberField("period", moved.period());
        }
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeFieldName("fewest_moved_proved");
      if (view.status() == Result.Status.RELAXED) {
        json.writeBoolean(view.fewestMoved());
      } else {
        json.writeNull();
      }
      json.writeArrayFieldStart("conflict");
      for (Sum sum : view.conflict()) {
        startSum(json, sum);
        json.writeEndObject();
      }
      json.writeEndArray();
      reading(json, sheet, doubts);
      json.writeArrayFieldStart("formulas");
      for (Message.Cells cells : formulas) {
        json.writeStartObject();
        json.writeStringField("kind", cells.kind());
        json.writeStringField("sheet", cells.sheet());
        texts(json, "cells", cells.areas());
        json.writeEndObject();
      }
      json.writeEndArray();
      texts(json, "notes", notes);
      json.writeEndObject();
    }
    out.write('\n');
  }

  /** The report of a check. */
  static void write(Sheet sheet, SheetVerdict copy, OutputStream out) throws IOException {
    try (JsonGenerator json = open(out)) {
      json.writeStartObject();
      json.writeBooleanField("balanced", copy.isBalanced());
      number(json, "error", copy.verdict().error(), 9);
      json.writeNumberField("cells", sheet.cells());
      runningDeviation(json, copy.verdict().runningDeviations());
      sums(json, "bad_cells", copy.verdict().badCells());
      sums(json, "moved_sums", copy.verdict().movedSums());
      texts(json, "faults", copy.faults());
      reading(json, sheet, sheet.reading().doubts());
      texts(json, "notes", RemedyFlags.warnings(sheet));
      json.writeEndObject();
    }
    out.write('\n');
  }

  /** The report of how a file was understood. */
  static void write(Sheet sheet, String guide, OutputStream out) throws IOException {
    try (JsonGenerator json = open(out)) {
      json.writeStartObject();
      json.writeNumberField("cells", sheet.cells());
      texts(json, "guide", guide.lines().toList());
      reading(json, sheet, sheet.reading().doubts());
      texts(json, "notes", RemedyFlags.warnings(sheet));
      json.writeEndObject();
    }
    out.write('\n');
  }

  private static void reading(JsonGenerator json, Sheet sheet, List<Reading.Doubt> doubts)
      throws IOException {
    json.writeArrayFieldStart("doubts");
    for (Reading.Doubt doubt : doubts) {
      json.writeStartObject();
      json.writeStringField("kind", doubt.kind());
      json.writeStringField("sheet", doubt.sheet());
      texts(json, "cells", doubt.cells());
      json.writeStringField(
          "text", RemedyFlags.text(doubt.message()).replaceFirst("^Warning: ", ""));
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeArrayFieldStart("left_alone");
    for (Reading.Role role : sheet.reading().leftAlone()) {
      json.writeStartObject();
      json.writeStringField("sheet", role.sheet());
      texts(json, "cells", role.cells());
      json.writeStringField("reason", role.reason());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void runningDeviation(JsonGenerator json, List<Double> deviations)
      throws IOException {
    number(
        json,
        "largest_running_deviation",
        deviations.isEmpty() ? null : Collections.max(deviations),
        9);
  }

  private static void texts(JsonGenerator json, String name, List<String> texts)
      throws IOException {
    json.writeFieldName(name);
    json.writeArray(texts.toArray(String[]::new), 0, texts.size());
  }

  private static void sums(JsonGenerator json, String name, List<RoundedSum> sums)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (RoundedSum sum : sums) {
      startSum(json, sum.sum());
      json.writeNumberField("value", sum.value());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** A generator that leaves the stream open. */
  static JsonGenerator open(OutputStream out) throws IOException {
    return JsonFactory.builder()
        .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
        .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
        .build()
        .createGenerator(out)
        .useDefaultPrettyPrinter();
  }

  private static void startSum(JsonGenerator json, Sum sum) throws IOException {
    json.writeStartObject();
    json.writeStringField("name", sum.name());
    json.writeObjectFieldStart("labels");
    for (Map.Entry<String, String> label : sum.labels().entrySet()) {
      json.writeStringField(label.getKey(), label.getValue());
    }
    json.writeEndObject();
    json.writeNumberField("exact", sum.exact());
    json.writeNumberField("lowest", sum.lowest());
    json.writeNumberField("highest", sum.highest());
    json.writeBooleanField("pinned", sum.isPinned());
  }

  static void number(JsonGenerator json, String name, @Nullable Double value, int decimals)
      throws IOException {
    if (value == null) {
      json.writeNullField(name);
    } else {
      json.writeNumberField(
          name,
          BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).stripTrailingZeros());
    }
  }
}
