package org.forebay.io.flows;

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A heading, label or line of text, parted from the unit that it states.
 *
 * @param unit as it is written, whether it is one of flow or not; empty if there is none
 */
record Heading(String label, String unit) {
  /** Starts a bracket that is known to hold a unit, however strange. */
  static final String STATED = "unit: ";

  private static final int LONGEST = 400;
  private static final int MOST_WORDS = 6;
  private static final Pattern MAY_HAVE_UNIT =
      Pattern.compile(
          "(?iu)[(\\[³]|[mt][\\^*]*3|\\p{L}/\\p{L}|cfs|cms|cu[ms]|[kmgt]w|c[uú]b|kubik|lit|lps|\\bl ?s|_l_?s|mcm|mgd|acre|ac.?ft|[kt]af|[mc]m\\b|ml.?d");
  private static final Pattern BRACKET = Pattern.compile("\\(([^()]*)\\)|\\[([^\\[\\]]*)]");
  private static final Pattern WORD = Pattern.compile("[^\\s_,;:=()\\[\\]]+");
  private static final Pattern NO_FLOW =
      Pattern.compile("[mck]?m|ft|feet|in|inch(es)?|%|[°º] ?[CF]|deg ?[CF]|k?m[2²]|gpm|m ?asl|moh");
  private static final Pattern GLUED = Pattern.compile("(?i)(.*?\\p{L})([hk]?m[3³]/?s|k?cfs)");

  /** Short words that are units only where nothing else can stand, as in a bracket. */
  private static final Pattern WEAK =
      Pattern.compile("(?i)\\p{L}{1,2}|m3|cum|lit\\p{L}*|[amg][fl]\\p{L}+");

  static Heading of(String written) {
    String text = written.replace('（', '(').replace('）', ')');
    if (text.length() > LONGEST || !MAY_HAVE_UNIT.matcher(text).find()) {
      return new Heading(written, "");
    }
    for (MatchResult bracket : BRACKET.matcher(text).results().toList().reversed()) {
      String unit = inBracket(bracket.group(bracket.group(1) != null ? 1 : 2).strip());
      if (!unit.isEmpty()) {
        return without(text, bracket.start(), bracket.end(), unit);
      }
    }
    Matcher glued = GLUED.matcher(text);
    return amongWords(text)
        .orElseGet(
            () ->
                glued.matches()
                    ? new Heading(glued.group(1), glued.group(2))
                    : new Heading(text, ""));
  }

  /** Whether a cell holds a unit and nothing else. */
  static boolean isUnit(String text) {
    String bare = bare(text);
    return !bare.isEmpty()
        && (NO_FLOW.matcher(bare).matches()
            || FlowUnit.parse(bare).isPresent()
            || FlowUnit.isOtherRate(bare));
  }

  /** Without the brackets around it. */
  static String bare(String text) {
    return text.replaceFirst("^[(\\[](.*)[)\\]]$", "$1").strip();
  }

  private static String inBracket(String content) {
    if (content.startsWith(STATED)) {
      return content.substring(STATED.length());
    }
    if (isUnit(content)) {
      return content;
    }
    // In "m3/s x 100" the number is part of the unit, which is then not a known one.
    return amongWords(content)
        .map(
            found -> found.label.matches("(?i).*(\\b10+\\b|10\\^|km[2²]).*") ? content : found.unit)
        .orElse(content.matches(".*m[3³].*") ? content : "");
  }

  /** The first run of words that is a unit. "1216 MW" is a quantity, and states none. */
  private static Optional<Heading> amongWords(String text) {
    List<MatchResult> words = WORD.matcher(text).results().toList();
    for (int from = 0; from < words.size(); from++) {
      int start = words.get(from).start();
      String before = from == 0 ? "" : words.get(from - 1).group();
      for (int to = Math.min(words.size(), from + MOST_WORDS) - 1; to >= from; to--) {
        int end = words.get(to).end();
        String run = text.substring(start, end).replaceFirst("\\.$", "");
        Optional<FlowUnit> unit = FlowUnit.parse(run);
        boolean introduced =
            start > 0 && text.charAt(start - 1) == '_' && end == text.length()
                || before.matches("(?i)in|em|en|i|units?|unidade?|einheit|enhet");
        boolean endsName = end == text.length() && before.matches("(?i)(?!y+$|a+$)\\p{L}{3,}");
        boolean found =
            unit.isPresent()
                ? !WEAK.matcher(run).matches()
                    || run.matches("[MG]W")
                    || introduced && !run.equals("M3")
                : from == to
                    && (FlowUnit.isOtherRate(run)
                        || run.matches("[mc]m") && (introduced || endsName));
        if (found
            && (!before.matches("[\\d.,]+") || unit.filter(FlowUnit::isWaterRate).isPresent())) {
          return Optional.of(without(text, start, end, run));
        }
      }
    }
    return Optional.empty();
  }

  private static Heading without(String text, int start, int end, String unit) {
    String head = text.substring(0, start).replaceFirst("(?i)([\\s_](in|em|en|i))?[\\s_,:-]*$", "");
    return new Heading(
        (head + " " + text.substring(end).replaceFirst("^[\\s_]+", "")).strip(), unit);
  }
}
