// Errors, the settings of a call, and facts about the build. Include <drinfeld.hpp>.
// SPDX-License-Identifier: MIT OR Apache-2.0

#include <cstdint>
#include <exception>
#include <functional>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

namespace drinfeld {

// The DRINFELD_ERROR_ constants. A later library may give a number that has no name here.
enum class ErrorKind : drinfeld_status {
  InvalidArgument = DRINFELD_ERROR_INVALID_ARGUMENT,
  NotPrime = DRINFELD_ERROR_NOT_PRIME,
  Reducible = DRINFELD_ERROR_REDUCIBLE,
  BadEmbedding = DRINFELD_ERROR_BAD_EMBEDDING,
  ParentMismatch = DRINFELD_ERROR_PARENT_MISMATCH,
  DivisionByZero = DRINFELD_ERROR_DIVISION_BY_ZERO,
  NotAMorphism = DRINFELD_ERROR_NOT_A_MORPHISM,
  NotInSubmodule = DRINFELD_ERROR_NOT_IN_SUBMODULE,
  NotADrinfeldModule = DRINFELD_ERROR_NOT_A_DRINFELD_MODULE,
  NotAFunctionRing = DRINFELD_ERROR_NOT_A_FUNCTION_RING,
  Parse = DRINFELD_ERROR_PARSE,
  LimitExceeded = DRINFELD_ERROR_LIMIT_EXCEEDED,
  OutOfMemory = DRINFELD_ERROR_OUT_OF_MEMORY,
  Cancelled = DRINFELD_ERROR_CANCELLED,
  Internal = DRINFELD_ERROR_INTERNAL,
};

// A failed call; what() names the cause.
class Error : public std::runtime_error {
public:
  Error(ErrorKind kind, const std::string &message) : std::runtime_error(message), kind_(kind) {}
  ErrorKind kind() const noexcept { return kind_; }

private:
  ErrorKind kind_;
};

enum class Engine : std::int32_t {
  Auto = DRINFELD_ENGINE_AUTO,
  Dense = DRINFELD_ENGINE_DENSE,
  MatrixFree = DRINFELD_ENGINE_MATRIX_FREE,
  Resolvent = DRINFELD_ENGINE_RESOLVENT,
};

// `done` of the `total` steps of `stage` are over; total is 0 if it is unknown.
struct Progress {
  std::string stage;
  std::uint64_t done, total;
};

struct BuildInfo {
  std::string_view version, flint_version, instruction_set;
  std::uint32_t abi_version;
  bool flint_is_optimized;

  // No field, so that structured bindings of the five above keep compiling.
  static bool flint_is_bundled() { return drinfeld_flint_is_bundled() != 0; }
};

inline BuildInfo build_info() {
  return {drinfeld_version(), drinfeld_flint_version(), drinfeld_instruction_set(), drinfeld_abi_version(),
          drinfeld_flint_is_optimized() != 0};
}

namespace detail {

template <class N> using IfInteger = std::enable_if_t<std::is_integral_v<N> && sizeof(N) <= 8, int>;

template <class N> constexpr bool is_negative([[maybe_unused]] N n) {
  if constexpr (std::is_signed_v<N>) return n < 0;
  else return false;
}

template <class N> constexpr std::uint64_t magnitude(N n) {
  return is_negative(n) ? 0 - static_cast<std::uint64_t>(n) : static_cast<std::uint64_t>(n);
}

// The innermost Options::run of this thread.
struct Job {
  const drinfeld_options *options;
  const std::function<bool(const Progress &)> *callback;
  std::exception_ptr thrown; // by the callback, and kept while the library returns
};

inline thread_local Job *current_job = nullptr;

class JobScope {
public:
  explicit JobScope(Job *job) : outer_(std::exchange(current_job, job)) {}
  JobScope(const JobScope &) = delete;
  JobScope &operator=(const JobScope &) = delete;
  ~JobScope() { current_job = outer_; }

private:
  Job *outer_;
};

inline std::int32_t report(void *, const char *stage, std::uint64_t done, std::uint64_t total) noexcept {
  Job &job = *current_job;
  if (job.thrown) return 1;
  const JobScope outside(nullptr);
  try {
    return (*job.callback)(Progress{stage, done, total}) ? 0 : 1;
  } catch (...) {
    job.thrown = std::current_exception();
    return 1;
  }
}

inline void check(drinfeld_status status) {
  if (current_job && current_job->thrown) std::rethrow_exception(std::exchange(current_job->thrown, nullptr));
  if (status != DRINFELD_OK) throw Error(static_cast<ErrorKind>(status), drinfeld_error_message());
}

} // namespace detail

// An argument of any integer type. It refuses the negative values that a cast would wrap around.
class Natural {
public:
  template <class N, detail::IfInteger<N> = 0> Natural(N n) : value_(detail::magnitude(n)) {
    if (detail::is_negative(n)) throw Error(ErrorKind::InvalidArgument, std::to_string(n) + " is negative");
  }
  std::uint64_t value() const noexcept { return value_; }

private:
  std::uint64_t value_;
};

// Settings for the calls made inside run(). The setters chain.
class Options {
public:
  Options() { detail::check(drinfeld_options_new(&handle_)); }
  Options(const Options &other) : callback_(other.callback_) {
    detail::check(drinfeld_options_clone(other.handle_, &handle_));
  }
  Options &operator=(Options other) noexcept {
    std::swap(handle_, other.handle_);
    callback_.swap(other.callback_);
    return *this;
  }
  ~Options() { drinfeld_options_free(handle_); }

  Options &engine(Engine choice) { return set(drinfeld_options_set_engine, static_cast<std::int32_t>(choice)); }
  Options &threads(Natural count) { return set(drinfeld_options_set_threads, count.value()); }
  Options &memory_limit(Natural bytes) { return set(drinfeld_options_set_memory_limit, bytes.value()); }
  Options &check_irreducibility(bool check) { return set(drinfeld_options_set_check_irreducibility, check); }

  // The callback runs on the calling thread. It cancels the call by returning false, or by throwing
  // an exception, which the call then throws. An empty function removes it.
  Options &progress(std::function<bool(const Progress &)> callback) {
    callback_ = std::move(callback);
    return set(drinfeld_options_set_progress, callback_ ? &detail::report : nullptr, nullptr);
  }

  // Returns calls(), during which this thread's calls to the library take these options.
  template <class F> decltype(auto) run(F &&calls) const {
    const Options fixed = *this;
    detail::Job job{fixed.handle_, &fixed.callback_, nullptr};
    const detail::JobScope scope(&job);
    return std::forward<F>(calls)();
  }

private:
  template <class F, class... Values> Options &set(F setter, Values... values) {
    detail::check(setter(handle_, values...));
    return *this;
  }

  drinfeld_options *handle_ = nullptr;
  std::function<bool(const Progress &)> callback_;
};

} // namespace drinfeld
