package org.forebay.engine.tests;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;
import org.forebay.cli.Application;
import org.forebay.cli.Cli;

/** A command that has been run. */
record Called(int status, String out, String err) {
  static Called forebay(Object... words) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] args = Stream.of(words).map(String::valueOf).toArray(String[]::new);
    int status =
        new Cli(Application.commands()).execute(args, new PrintWriter(out), new PrintWriter(err));
    return new Called(status, out.toString(), err.toString());
  }

  JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }
}
