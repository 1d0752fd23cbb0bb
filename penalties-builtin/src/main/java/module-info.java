/** The penalties that ship with Cleave, offered as services. */
module dev.cleave.penalties {
    requires dev.cleave.api;
    requires static org.jspecify;

    provides dev.cleave.api.Penalty with
            dev.cleave.penalties.L2,
            dev.cleave.penalties.L1,
            dev.cleave.penalties.LInfinity,
            dev.cleave.penalties.Linear,
            dev.cleave.penalties.Gaussian,
            dev.cleave.penalties.GaussianLinear,
            dev.cleave.penalties.Poisson,
            dev.cleave.penalties.Exponential,
            dev.cleave.penalties.Binomial,
            dev.cleave.penalties.Events,
            dev.cleave.penalties.Categorical,
            dev.cleave.penalties.Rank,
            dev.cleave.penalties.Mahalanobis,
            dev.cleave.penalties.Regression,
            dev.cleave.penalties.Autoregressive,
            dev.cleave.penalties.Rbf,
            dev.cleave.penalties.Shape;
}
