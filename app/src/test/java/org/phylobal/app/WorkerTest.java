package org.phylobal.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.inject.Injector;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phylobal.app.clients.Language;
import org.phylobal.app.clients.RequestHandler;
import org.phylobal.app.clients.Wrappers;
import org.phylobal.app.runtime.Installation;

/** The worker's side of the R and Python packages, which needs neither language. */
class WorkerTest {
  private static final String CHERRY = "'trees':[{'text':'((a,b),c);'}]";

  private final Injector injector =
      Worker.injector(Language.R, new Installation(Run.HOME, Map.of("HOME", Run.HOME.toString())));
  private final RequestHandler calls = injector.getInstance(RequestHandler.class);

  @AfterEach
  void close() {
    calls.close();
  }

  /** Takes and gives JSON with apostrophes for its quotes. */
  private String ask(String command, String arguments) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    assertThat(
            calls.answer(
                ("{'command':'" + command + "'," + arguments + "}").replace('\'', '"'), out))
        .isTrue();
    assertThat(out.toString(UTF_8)).matches("[ -~]*\n");
    return out.toString(UTF_8).replace('"', '\'');
  }

  @Test
  void aCallForgetsTheArgumentsOfTheLast() throws IOException {
    assertThat(ask("compute", CHERRY + ",'index':'colless','drop':'a','exact':true"))
        .contains("{'name':'colless','type':'exact','cells':['0']}")
        .doesNotContain("sackin");
    assertThat(ask("compute", CHERRY)).contains("{'name':'sackin','type':'real','cells':[5.0]}");
  }

  @Test
  void nodesMayComeInAnyOrderAndLabelsHoldAnything() throws IOException {
    assertThat(
            ask(
                "compute",
                "'trees':[{'name':'é\\n"
                    + "','parents':[-1,3,3,0,0,3],'labels':[null,' a,b','c','','d','e']}],'drop':'"
                    + " a,b'"))
        .contains("'cells':['\\u00E9\\n']", "{'name':'sackin','type':'real','cells':[5.0]}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-1,2,1", "-1,0,3", "-1,-1,0", "0,0,0"})
  void nodesThatAreNoTreeCostOnlyTheirItem(String parents) throws IOException {
    assertThat(
            ask(
                "compute",
                "'trees':[{'parents':[" + parents + "],'labels':['','','']},{'text':'(a,b);'}]"))
        .contains(
            "'status':1", "item 1: this is no tree", "{'name':'tree','type':'count','cells':[2]}");
  }

  @Test
  void messagesNameArgumentsAndNoFlag() throws IOException {
    assertThat(ask("moments", "'leaves':[0]")).contains("'status':2", "`leaves` needs");
    assertThat(ask("fit", CHERRY + ",'pool':true,'summary':true")).contains("`pool` and `summary`");
    assertThat(ask("distribution", "'leaves':5000"))
        .contains("`method = \\'simulation\\'`")
        .doesNotContain("--");
    assertThat(ask("test", CHERRY + ",'draws':3e9")).contains("`draws` takes a whole number");
  }

  @Test
  void everyCommandButThoseOfAShellHasAFunction() {
    assertThat(
            injector
                .getInstance(Wrappers.class)
                .write("{{#functions}}{{name}} {{/functions}}", name -> ""))
        .contains(
            "balance_test ", "balance_indices ", "balance_catalogue ", "balance_plugin_check ")
        .doesNotContain("completion", "compute");
  }
}
