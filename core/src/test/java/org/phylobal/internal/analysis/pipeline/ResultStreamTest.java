package org.phylobal.internal.analysis.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phylobal.api.Notice;
import org.phylobal.api.Results;
import org.phylobal.internal.support.OptionNames;

class ResultStreamTest {
  private final List<String> events = new ArrayList<>();

  /**
   * Returns results whose steps give a warning for "?", an error for "!", a refusal for "#", or
   * throw for "throw".
   */
  private Results<String> results(String... steps) {
    Iterator<String> next = List.of(steps).iterator();
    ResultStream.Producer<String> producer =
        new ResultStream.Producer<>() {
          @Override
          public boolean advance(ResultStream<String> out) {
            String step = next.next();
            switch (step) {
              case "?" -> out.warn(step);
              case "!" -> out.say(Notice.Severity.ERROR, step, null);
              case "#" -> out.say(Notice.Severity.REFUSAL, step, null);
              case "throw" -> {
                out.add("last");
                throw new ArithmeticException();
              }
              default -> out.add(step);
            }
            return next.hasNext();
          }

          @Override
          public void close(ResultStream<String> out) {
            events.add("closed");
            out.warn("held back");
          }
        };
    return new ResultStream<>(OptionNames.JAVA, producer)
        .onNotice(notice -> events.add(notice.message()));
  }

  @Test
  void keepingGoingGivesEachNoticeOnceAndInItsPlace() {
    Results<String> results = results("a", "?", "!", "b", "?", "#", "c", "?").keepGoing();
    results.forEach(events::add);
    results.close();
    assertThat(events).containsExactly("a", "?", "!", "b", "#", "c", "closed", "held back");
    assertThat(results.notices())
        .extracting(Notice::message)
        .containsExactly("?", "!", "#", "held back");
  }

  @ParameterizedTest
  @CsvSource({"!,org.phylobal.api.PhylobalException", "'#',java.lang.IllegalArgumentException"})
  void otherwiseAnErrorIsThrownAfterTheResultsBeforeIt(String step, Class<?> type) {
    assertThatThrownBy(() -> results("a", "?", step, "b").forEach(events::add))
        .isInstanceOf(type)
        .hasMessage(step);
    assertThat(events).containsExactly("a", "?", step, "closed");
  }

  @Test
  void aThrowEndsTheResultsButLosesNone() {
    assertThatThrownBy(() -> results("a", "throw", "b").keepGoing().forEach(events::add))
        .isInstanceOf(ArithmeticException.class);
    assertThat(events).containsExactlyInAnyOrder("a", "last", "closed", "held back");
  }

  @Test
  void takingTheFirstDoesNoMoreWorkAndStillGivesTheNoticesHeldBack() {
    assertThat(results("a", "?", "throw").first()).isEqualTo("a");
    assertThat(events).containsExactly("closed", "held back");
  }

  @Test
  void closingAStreamClosesItsSource() {
    try (Stream<String> stream = results("a", "b", "c").stream()) {
      assertThat(stream.findFirst()).contains("a");
    }
    assertThat(events).containsOnlyOnce("closed");
  }

  @Test
  void resultsCanBeGoneThroughOnlyOnce() {
    Results<String> results = results("a", "b");
    assertThat(results.toList()).containsExactly("a", "b");
    assertThatThrownBy(results::toList).isInstanceOf(IllegalStateException.class);
  }
}
