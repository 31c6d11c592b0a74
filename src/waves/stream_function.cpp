#include "waves/stream_function.hpp"

#include <algorithm>
#include <cmath>

#include <Eigen/LU>

#include "core/numerics.hpp"
#include "stormcrest/core/constants.hpp"
#include "stormcrest/waves/dispersion.hpp"
#include "waves/flow_checks.hpp"

// In units of g and k, and in the frame of the wave, the stream function is
//   psi = -U z + sum B_j sinh j(kd + z) / cosh jkd cos jX.
// At N + 1 points from crest to trough it and Bernoulli's sum are each constant. With the mean
// level, the height and the period that gives 2N + 5 equations, solved by Newton's method.
namespace stormcrest {
namespace {

using Eigen::Index;
using Eigen::MatrixXd;
using Eigen::VectorXd;

/// kH as a function of kd.
using Steepness = ScalarFunction;

double breaking_steepness(double kd) {
  return breaking_height_m(2 * pi, kd);
}

class Collocation {
 public:
  Collocation(const WaveProblem& problem, int terms)
      : n_(terms),
        depth_m_(problem.depth_m),
        froude_(problem.current_m_s / std::sqrt(gravity * problem.depth_m)),
        frequency_(2 * pi / problem.period_s * std::sqrt(problem.depth_m / gravity)),
        turns_(2 * n_) {
    for (Index i = 0; i < 2 * n_; ++i) {
      turns_[i] = std::polar(1.0, pi * static_cast<double>(i) / static_cast<double>(n_));
    }
  }

  VectorXd linear(double kd, double steepness) const {
    VectorXd x = VectorXd::Zero(2 * n_ + 5);
    for (Index m = 0; m <= n_; ++m) {
      x[m] = steepness / 2 * turns_[m].real();
    }
    x[speed()] = std::sqrt(std::tanh(kd));
    x[coefficient(1)] = steepness / 2 / x[speed()];
    x[depth()] = kd;
    return x;
  }

  /// False if the iteration does not settle.
  bool solve(const Steepness& steepness, double tolerance, VectorXd& x) const {
    MatrixXd jacobian(x.size(), x.size());
    VectorXd residual(x.size());
    for (int iteration = 0; iteration < 12; ++iteration) {
      if (!x.allFinite() || x[depth()] <= 0) {
        return false;
      }
      jacobian.setZero();
      surface_rows(x, residual, jacobian);
      closing_rows(steepness, x, residual, jacobian);
      if (residual.allFinite() &&
          residual.cwiseAbs().maxCoeff() < tolerance * steepness(x[depth()])) {
        return true;
      }
      x -= jacobian.partialPivLu().solve(residual);
    }
    return false;
  }

  SteadyWave wave(const VectorXd& x) const {
    const double k = x[depth()] / depth_m_;
    const double unit_speed = std::sqrt(gravity / k);
    SteadyWave wave{.depth_m = depth_m_, .wavenumber = k, .speed_m_s = x[speed()] * unit_speed};
    for (Index j = 1; j <= n_; ++j) {
      double sum = 0;
      for (Index m = 0; m <= n_; ++m) {
        sum += weight(m) * x[m] * turn(j, m).real();
      }
      wave.surface_m.push_back((j == n_ ? 1 : 2) * sum / k);
      wave.velocity_m_s.push_back(static_cast<double>(j) * x[coefficient(j)] * unit_speed);
    }
    return wave;
  }

 private:
  // The unknowns are the N + 1 elevations and then these.
  Index coefficient(Index j) const { return n_ + j; }
  Index speed() const { return 2 * n_ + 1; }
  Index flux() const { return 2 * n_ + 2; }
  Index head() const { return 2 * n_ + 3; }
  Index depth() const { return 2 * n_ + 4; }

  Complex turn(Index j, Index m) const { return turns_[j * m % (2 * n_)]; }
  double weight(Index m) const { return (m == 0 || m == n_ ? 0.5 : 1) / static_cast<double>(n_); }

  void surface_rows(const VectorXd& x, VectorXd& residual, MatrixXd& jacobian) const {
    const double kd = x[depth()];
    VectorXd u_by_b(n_);
    VectorXd w_by_b(n_);
    for (Index m = 0; m <= n_; ++m) {
      const Eigen::Array3d steps(std::exp(x[m]), std::exp(-2 * kd - x[m]), std::exp(-2 * kd));
      Eigen::Array3d powers = Eigen::Array3d::Ones();
      // psi, u and w without the mean flow, then their derivatives by the elevation and by kd.
      Eigen::Array3d value = Eigen::Array3d::Zero();
      Eigen::Array3d by_z = value;
      Eigen::Array3d by_depth = value;
      for (Index j = 1; j <= n_; ++j) {
        powers = (powers < 1e-100).select(0.0, powers * steps);
        const auto order = static_cast<double>(j);
        const double scale = 1 / (1 + powers[2]);
        const double sinh = (powers[0] - powers[1]) * scale;
        const double cosh = (powers[0] + powers[1]) * scale;
        const double sinh_by_depth = 2 * order * scale * (powers[1] + powers[2] * sinh);
        const double cosh_by_depth = 2 * order * scale * (powers[2] * cosh - powers[1]);
        const Complex phase = turn(j, m);
        const Eigen::Array3d shape(phase.real(), order * phase.real(), order * phase.imag());
        const Eigen::Array3d term = shape * Eigen::Array3d(sinh, cosh, sinh);
        const double b = x[coefficient(j)];
        value += b * term;
        by_z += b * order * shape * Eigen::Array3d(cosh, sinh, cosh);
        by_depth += b * shape * Eigen::Array3d(sinh_by_depth, cosh_by_depth, sinh_by_depth);
        jacobian(m, coefficient(j)) = term[0];
        u_by_b[j - 1] = term[1];
        w_by_b[j - 1] = term[2];
      }
      const double u = value[1] - x[speed()];
      const double w = value[2];
      residual[m] = value[0] - x[speed()] * x[m] - x[flux()];
      jacobian(m, m) = u;
      jacobian(m, speed()) = -x[m];
      jacobian(m, flux()) = -1;
      jacobian(m, depth()) = by_depth[0];

      // Half the square of the mean flow is left out of the head, to keep a low wave's digits.
      const Index row = n_ + 1 + m;
      residual[row] = value[1] * (value[1] / 2 - x[speed()]) + w * w / 2 + x[m] - x[head()];
      jacobian.row(row).segment(coefficient(1), n_) = u * u_by_b + w * w_by_b;
      jacobian(row, m) = u * by_z[1] + w * by_z[2] + 1;
      jacobian(row, speed()) = -value[1];
      jacobian(row, head()) = -1;
      jacobian(row, depth()) = u * by_depth[1] + w * by_depth[2];
    }
  }

  void closing_rows(const Steepness& steepness, const VectorXd& x, VectorXd& residual,
                    MatrixXd& jacobian) const {
    const double kd = x[depth()];
    const Index level = 2 * n_ + 2;
    residual[level] = 0;
    for (Index m = 0; m <= n_; ++m) {
      residual[level] += weight(m) * x[m];
      jacobian(level, m) = weight(m);
    }

    const Index height = level + 1;
    const double kh = steepness(kd);
    residual[height] = x[0] - x[n_] - kh;
    jacobian(height, 0) = 1;
    jacobian(height, n_) = -1;
    jacobian(height, depth()) = (kh - steepness(kd * (1 + 1e-6))) / (kd * 1e-6);

    // Scaled by kH like the other rows, so that one tolerance serves them all.
    const Index period = level + 2;
    const double root = std::sqrt(kd);
    residual[period] = kh * (x[speed()] + froude_ * root - frequency_ / root);
    jacobian(period, speed()) = kh;
    jacobian(period, depth()) = kh * (froude_ + frequency_ / kd) / (2 * root);
  }

  Index n_;
  double depth_m_;
  double froude_;
  double frequency_;
  std::vector<Complex> turns_;
};

/// A long wave's narrow crest needs many terms. A steep wave cannot have too many: term j varies by
/// exp(j kH) from trough to crest, which must stay within the digits of a double.
int terms_for(double kd, double steepness) {
  const double of_breaking = std::min(steepness / breaking_steepness(kd), 1.0);
  const double needed = 16 + std::sqrt(of_breaking) * (8 + 16 / kd);
  return static_cast<int>(std::min({needed, 24 / steepness, 256.0}));
}

/// Raises the wave by steps from a linear one, halving a step that fails. A long wave starts low,
/// or it may settle on a solution with several crests.
std::optional<SteadyWave> raise(const WaveProblem& problem, const Steepness& steepness,
                                std::optional<int> terms) {
  const double kd = wavenumber_in_current(problem) * problem.depth_m;
  const double kh = steepness(kd);
  const Collocation equations(problem, terms.value_or(terms_for(kd, kh)));
  const double ursell = 4 * pi * pi * kh / (kd * kd * kd);
  double step = std::min({1.0, 0.35 * breaking_steepness(kd) / kh, 20 / ursell});
  double reached = 0;
  VectorXd x = equations.linear(kd, 0);
  VectorXd slope = equations.linear(kd, kh) - x;
  for (int attempt = 0; attempt < 80 && step > 1e-7; ++attempt) {
    const double next = reached + 1.2 * step >= 1 ? 1 : reached + step;
    VectorXd trial = x + (next - reached) * slope;
    const bool settled = equations.solve([&](double at) { return next * steepness(at); },
                                         next < 1 ? 1e-5 : 1e-9, trial);
    if (!settled || equations.wave(trial).second_crest() > 0.01) {
      step /= 2;
      continue;
    }
    if (next == 1) {
      return equations.wave(trial);
    }
    slope = (trial - x) / (next - reached);
    x = trial;
    reached = next;
    step = std::min({2 * step, reached, std::max(0.05, 0.6 * (1 - reached))});
  }
  return std::nullopt;
}

}  // namespace

std::optional<SteadyWave> stream_wave(const WaveProblem& problem, std::optional<int> terms) {
  return raise(
      problem, [&](double kd) { return kd * problem.height_m / problem.depth_m; }, terms);
}

std::optional<double> highest_wave_m(const WaveProblem& problem) {
  const std::optional<SteadyWave> wave = raise(
      problem, [](double kd) { return 0.95 * breaking_steepness(kd); }, std::nullopt);
  return wave ? std::optional(breaking_height_m(wave->length_m(), problem.depth_m)) : std::nullopt;
}

void require_unbroken(const WaveProblem& problem) {
  // A steep wave is longer than a linear one, so one under the linear wave's limit is safe.
  double limit_m = breaking_height_m(2 * pi / wavenumber_in_current(problem), problem.depth_m);
  if (problem.height_m > limit_m) {
    limit_m = highest_wave_m(problem).value_or(limit_m);
  }
  if (problem.height_m > limit_m) {
    reject_breaking_wave(problem.height_m, problem.period_s, limit_m, problem.depth_m);
  }
}

}  // namespace stormcrest
