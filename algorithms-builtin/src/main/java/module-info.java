/** The segmenters that ship with Cleave, offered as services only. */
module dev.cleave.algorithms {
    requires dev.cleave.api;
    requires static org.jspecify;

    provides dev.cleave.api.Segmenter with
            dev.cleave.algorithms.auto.AutoSegmenter,
            dev.cleave.algorithms.exact.refine.RefineSegmenter,
            dev.cleave.algorithms.exact.bellman.BellmanSegmenter,
            dev.cleave.algorithms.exact.priced.PricedSegmenter,
            dev.cleave.algorithms.approximate.Fptas,
            dev.cleave.algorithms.approximate.AllDp,
            dev.cleave.algorithms.max.MsFast,
            dev.cleave.algorithms.max.AllMs,
            dev.cleave.algorithms.concave.Smawk,
            dev.cleave.algorithms.heuristic.TopDown,
            dev.cleave.algorithms.heuristic.BottomUp,
            dev.cleave.algorithms.heuristic.LocalSearch,
            dev.cleave.algorithms.heuristic.DivideAndSegment;
}
