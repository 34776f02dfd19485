package org.phylobal.app.report;

import com.samskivert.mustache.Mustache;
import java.io.StringReader;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.phylobal.app.output.Messages;
import org.phylobal.app.output.SafeText;
import org.phylobal.app.runtime.Installation;
import org.phylobal.host.Host;

/**
 * What every report has around its own parts. The template escapes every value that it is given.
 */
final class Page {
  private static final int MOST_WARNINGS = 300;

  private Page() {}

  /** Returns a sentence as the page may hold it. */
  static String text(String sentence, Messages messages) {
    return SafeText.printable(messages.named(sentence));
  }

  /** Adds the warnings, the command and the version to some parts, and returns the page. */
  static String html(Map<String, Object> parts, Messages messages, String command) {
    List<String> warnings = messages.all();
    Map<String, Object> page = new HashMap<>(parts);
    page.put("warnings", warnings.stream().limit(MOST_WARNINGS).map(SafeText::printable).toList());
    page.put("moreWarnings", warnings.size() > MOST_WARNINGS);
    page.put("command", command);
    page.put("version", Host.version());
    return Mustache.compiler()
        .emptyStringIsFalse(true)
        .defaultValue("")
        .withLoader(name -> new StringReader(Installation.resource(Page.class, name + ".mustache")))
        .compile(Installation.resource(Page.class, "page.mustache"))
        .execute(page);
  }
}
