package dev.cleave.engine;

import static dev.cleave.engine.testing.Fakes.SQUARED_LENGTH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyDouble;
import static org.mockito.Mockito.CALLS_REAL_METHODS;
import static org.mockito.Mockito.atLeastOnce;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.inOrder;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoInteractions;

import dev.cleave.api.Feature;
import dev.cleave.api.Law;
import dev.cleave.api.Options;
import dev.cleave.api.Parameter;
import dev.cleave.api.Penalty;
import dev.cleave.api.Progress;
import dev.cleave.api.Segmentation;
import dev.cleave.api.Segmenter;
import dev.cleave.api.Series;
import dev.cleave.engine.plugin.PluginException;
import dev.cleave.engine.testing.Fakes;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.mockito.ArgumentCaptor;
import org.mockito.InOrder;

/** What the engine asks of a penalty, a segmenter and a listener, and what it stops asking once one of them fails. */
class CollaboratorsTest {

    private static final double[] VALUES = {1, 2, Double.NaN, 3, 4};
    private static final Request TWO = Request.segments(2).penalty("scores").algorithm("cuts");

    private final Penalty penalty = mock(Penalty.class, CALLS_REAL_METHODS);
    private final Segmenter segmenter = mock(Segmenter.class, CALLS_REAL_METHODS);
    private final Progress listener = mock(Progress.class);

    @BeforeEach
    void behave() {
        doReturn("scores").when(penalty).name();
        doReturn(SQUARED_LENGTH).when(penalty).bind(any(), any());
        doReturn("cuts").when(segmenter).name();
        doReturn(EnumSet.allOf(Feature.class)).when(segmenter).features();
        doReturn(Segmentation.of(new int[] {0, 2, 4}, 8, 8)).when(segmenter).solve(any(), any(), any());
    }

    @Test
    void bindsOnceToTheUsableRowsAndThenSolvesOnce() {
        assertThat(run(TWO).changePoints()).containsExactly(3);

        ArgumentCaptor<Series> bound = ArgumentCaptor.forClass(Series.class);
        InOrder order = inOrder(listener, penalty, segmenter);
        order.verify(listener, atLeastOnce()).report(0);
        order.verify(penalty).bind(bound.capture(), any());
        order.verify(segmenter).solve(any(), any(), any());
        order.verify(listener).report(1);
        assertThat(bound.getValue().size()).isEqualTo(4);
    }

    @Test
    void anInvalidRequestStartsNoWork() {
        assertThatThrownBy(() -> run(TWO.minLength(0))).isInstanceOf(InvalidRequestException.class);

        verify(penalty, never()).bind(any(), any());
        verifyNoInteractions(listener);
    }

    @Test
    void aPenaltyThatFailsToBindIsNamedAndNothingIsSolved() {
        doThrow(new IllegalStateException("no table")).when(penalty).bind(any(), any());

        assertThatThrownBy(() -> run(TWO))
                .isInstanceOf(PluginException.class)
                .hasMessageContainingAll("penalty 'scores'", "no table");
        verify(segmenter, never()).solve(any(), any(), any());
        verify(listener, never()).report(1);
    }

    @Test
    void anUnsetParameterIsKnownByItsExceptionAndNotByItsWords() {
        Parameter<Double> delta = Parameter.number("delta", "a width");
        doReturn(List.of(delta)).when(penalty).parameters();

        doAnswer(call -> call.<Options>getArgument(1).get(delta)).when(penalty).bind(any(), any());
        assertThatThrownBy(() -> run(TWO))
                .isInstanceOf(InvalidRequestException.class)
                .hasMessageContaining("needs its parameter delta");

        doThrow(new IllegalArgumentException("delta has no default"))
                .when(penalty)
                .bind(any(), any());
        assertThatThrownBy(() -> run(TWO)).isInstanceOf(PluginException.class);
    }

    @Test
    void aBrokenLawIsSuspectedOnlyWhenTheSegmenterItselfFails() {
        doReturn(new Fakes.Lawful(Law.SUPERADDITIVE, (from, to) -> Math.sqrt(to - from)))
                .when(penalty)
                .bind(any(), any());

        doThrow(new IllegalStateException()).when(segmenter).solve(any(), any(), any());
        assertThatThrownBy(() -> run(TWO)).hasMessageContaining("The cause may be that penalty 'scores'");

        PluginException passing = new PluginException("algorithm 'cuts' is only quoted here", null);
        doThrow(passing).when(segmenter).solve(any(), any(), any());
        assertThatThrownBy(() -> run(TWO)).isSameAs(passing);
    }

    @Test
    void aListenerThatCancelsIsNotCalledAgainAndNothingIsBound() {
        doThrow(new CancellationException()).when(listener).report(anyDouble());

        assertThatThrownBy(() -> run(TWO)).isInstanceOf(CancellationException.class);
        verify(listener).report(anyDouble());
        verify(penalty, never()).bind(any(), any());
    }

    private Result run(Request request) {
        return Cleave.builder()
                .penalty(penalty)
                .segmenter(segmenter)
                .build()
                .segment(Series.of(VALUES), request, listener);
    }
}
