import itertools

import numpy as np
import pytest

from cleave import ruptures as rpt


def signal(seed, columns, rows):
    random = np.random.default_rng(seed)
    levels = random.normal(scale=2, size=(3, columns))
    return np.repeat(levels, rows // 3, axis=0) + random.normal(size=(rows, columns))


def whitened(values, bias):
    return values @ np.linalg.cholesky(np.linalg.inv(np.atleast_2d(np.cov(values.T, bias=bias))))


def squares(rows):
    return rows.var(axis=0).sum() * len(rows)


# For each model, what the signal becomes, and the cost of some rows of that.
DEFINITIONS = {
    "l2": (lambda x: x, squares),
    "l1": (lambda x: x, lambda rows: abs(rows - np.median(rows, axis=0)).sum()),
    "normal": (lambda x: x[:, :1], lambda rows: len(rows) * np.log(rows.var())),
    "cosine": (lambda x: x / np.linalg.norm(x, axis=1, keepdims=True), lambda rows: squares(rows) - len(rows) + 1),
    "mahalanobis": (lambda x: whitened(x, False), squares),
    "linear": (lambda x: x, lambda rows: np.linalg.lstsq(rows[:, 1:], rows[:, 0])[1].sum()),
    "rank": (
        lambda x: whitened(x.argsort(axis=0).argsort(axis=0) - (len(x) - 1) / 2, True),
        lambda rows: -len(rows) * (rows.mean(axis=0) ** 2).sum(),
    ),
}


@pytest.mark.parametrize("model", DEFINITIONS)
def test_prices_and_limits_are_in_the_units_of_ruptures(model):
    values = signal(1, 1 if model == "normal" else 2, 15)
    convert, cost = DEFINITIONS[model]
    rows = convert(values)

    def best(changes):
        cuts = (list(itertools.pairwise([0, *at, 15])) for at in itertools.combinations(range(15), changes))
        allowed = (cut for cut in cuts if all(end - start >= 3 for start, end in cut))
        return min((sum(cost(rows[start:end]) for start, end in cut), [end for _, end in cut]) for cut in allowed)

    optima = [best(changes) for changes in range(5)]
    # Just above this price no change pays, and just below it some do.
    price, changes = max(((optima[0][0] - optima[n][0]) / n, n) for n in range(1, 5))

    assert rpt.Dynp(model, min_size=3).fit(values).predict(2) == optima[2][1]
    assert rpt.Pelt(model, min_size=3).fit_predict(values, price * 1.0001) == [15]
    assert rpt.Pelt(model, min_size=3).fit_predict(values, price * 0.9999) == optima[changes][1]
    assert rpt.BottomUp(model, min_size=3).fit_predict(values, epsilon=optima[1][0] + 1e-6) == optima[1][1]
    assert len(rpt.BottomUp(model, min_size=3).fit_predict(values, epsilon=optima[1][0] - 1e-6)) > 2


@pytest.mark.filterwarnings("ignore:New behaviour")
@pytest.mark.parametrize("model", ["l1", "l2", "normal", "rbf", "cosine", "mahalanobis", "rank", "linear", "ar"])
@pytest.mark.parametrize(
    ("search", "goal"),
    [("Pelt", {"pen": 8}), ("Dynp", {"n_bkps": 2}), ("Binseg", {"n_bkps": 2}), ("BottomUp", {"n_bkps": 2})],
)
def test_ruptures_finds_nothing_cheaper(model, search, goal):
    values = signal(2, 1 if model == "ar" else 2, 60)
    theirs = getattr(pytest.importorskip("ruptures"), search)(model=model, jump=1, min_size=6).fit(values)

    def total(ends):
        return theirs.cost.sum_of_costs(ends) + goal.get("pen", 0) * len(ends)

    ours = getattr(rpt, search)(model=model, jump=1, min_size=6).fit_predict(values, **goal)
    assert total(ours) <= total(theirs.predict(**goal)) + 1e-9


def test_the_other_models_find_a_clear_change(steps):
    class Range:
        min_size = 2

        def fit(self, values):
            self.values = values

        def error(self, start, end):
            return np.ptp(self.values[start:end]) * (end - start)

    x = np.random.default_rng(1).normal(size=120)
    for search, values in [
        (rpt.KernelCPD("rbf"), steps),
        (rpt.Binseg(), steps),
        (rpt.Dynp(custom_cost=Range()), steps),
        (rpt.Dynp("mahalanobis", params={"metric": np.diag([0, 1])}), np.column_stack([100 * x, steps])),
        (rpt.Dynp("linear"), np.column_stack([steps + 30 * x, x, np.ones(120)])),
        (rpt.Dynp("ar", params={"order": 1}), steps),
    ]:
        assert search.fit_predict(values, n_bkps=2) == [40, 90, 120]


@pytest.mark.parametrize(
    ("call", "error", "remedy"),
    [
        (lambda: rpt.Window, AttributeError, "use Pelt"),
        (lambda: rpt.Pelt("clinear"), NotImplementedError, "joined=True"),
        (lambda: rpt.Pelt("linear").fit(signal(1, 1, 9)), ValueError, "add some"),
        (lambda: rpt.Pelt("l3"), ValueError, "one of l1, l2"),
        (lambda: rpt.Pelt().predict(1), ValueError, "call fit"),
        (lambda: rpt.Pelt().fit([1, np.nan]), ValueError, "row 1"),
        (lambda: rpt.Dynp().fit_predict(range(9), 1.7), ValueError, "whole number"),
        (lambda: rpt.Dynp().fit_predict([1, 2, 3], 1), rpt.exceptions.BadSegmentationParameters, "lower n_bkps"),
    ],
)
def test_what_is_not_supported_says_what_to_use(call, error, remedy):
    with pytest.raises(error, match=remedy):
        call()
