#include "cli/workers.hpp"

#include <algorithm>
#include <condition_variable>
#include <deque>
#include <exception>
#include <mutex>
#include <thread>
#include <utility>

#include "text/text.hpp"

namespace sudoku::cli {
namespace {

#ifdef __EMSCRIPTEN__
constexpr bool kHasThreads = false;
#else
constexpr bool kHasThreads = true;
#endif

constexpr std::uint64_t kMostThreads = 256;
constexpr std::size_t kBatchesPerThread = 8;
constexpr std::size_t kLargestBatch = 512;
// Long enough to hide the cost of handing a batch over, and short enough to share the work evenly.
constexpr std::chrono::microseconds kBatchTime(1000);

std::size_t parse_threads(std::string_view text) {
  const std::uint64_t count = parse_whole_number(text).value_or(0);
  if (count == 0 || count > kMostThreads) throw Error("expected a number from 1 to 256, not " + in_quotes(text));
  return count;
}

}  // namespace

struct JobBatch {
  std::vector<Workers::Job> jobs;
  Recording output = {};
  std::exception_ptr failure = {};
  std::chrono::steady_clock::duration time = {};
  bool is_done = false;

  void run() {
    const auto start = std::chrono::steady_clock::now();
    try {
      for (const Workers::Job& job : jobs) job(output);
    } catch (...) {
      failure = std::current_exception();
    }
    time = std::chrono::steady_clock::now() - start;
  }
};

class Workers::Pool {
 public:
  Pool(std::size_t thread_count, Console& console) : thread_count_(thread_count), console_(&console) {}

  ~Pool() {
    {
      const std::scoped_lock lock(mutex_);
      is_closing_ = true;
    }
    has_work_.notify_all();
    for (std::thread& thread : threads_) thread.join();
  }

  void add(Job job) {
    gathered_.push_back(std::move(job));
    if (gathered_.size() < batch_size_) return;
    hand_over();
    print_down_to(kBatchesPerThread * thread_count_);
  }

  void finish() {
    if (!gathered_.empty()) hand_over();
    print_down_to(0);
  }

 private:
  void hand_over() {
    if (threads_.size() < thread_count_) threads_.emplace_back([this] { work(); });
    under_way_.push_back({std::exchange(gathered_, {})});
    const std::scoped_lock lock(mutex_);
    unclaimed_.push_back(&under_way_.back());
    has_work_.notify_one();
  }

  // Prints the batches that are ready, and waits for more until at most `count` are under way.
  void print_down_to(std::size_t count) {
    while (!under_way_.empty() && (is_first_done(std::chrono::milliseconds(0)) || under_way_.size() > count)) {
      while (!is_first_done(std::chrono::milliseconds(50))) console_->count_done(0);
      const JobBatch batch = std::move(under_way_.front());
      under_way_.pop_front();
      const std::size_t size = batch.jobs.size();
      batch_size_ = std::clamp<std::size_t>(batch.time < kBatchTime ? 2 * size : size / 2, 1, kLargestBatch);
      batch.output.replay(*console_);
      if (batch.failure) std::rethrow_exception(batch.failure);
      console_->count_done(size);
    }
  }

  bool is_first_done(std::chrono::milliseconds patience) {
    std::unique_lock lock(mutex_);
    const auto is_done = [this] { return under_way_.front().is_done; };
    return patience.count() == 0 ? is_done() : has_result_.wait_for(lock, patience, is_done);
  }

  void work() {
    std::unique_lock lock(mutex_);
    for (;;) {
      has_work_.wait(lock, [this] { return is_closing_ || !unclaimed_.empty(); });
      if (is_closing_) return;
      JobBatch& batch = *unclaimed_.front();
      unclaimed_.pop_front();
      lock.unlock();
      batch.run();
      lock.lock();
      batch.is_done = true;
      has_result_.notify_one();
    }
  }

  std::size_t thread_count_;
  Console* console_;
  std::size_t batch_size_ = 1;
  std::vector<Job> gathered_;
  std::deque<JobBatch> under_way_;  // Only the main thread adds and removes, which moves no other batch.
  std::vector<std::thread> threads_;

  std::mutex mutex_;  // Guards what follows, and each batch's `is_done`.
  std::condition_variable has_work_;
  std::condition_variable has_result_;
  std::deque<JobBatch*> unclaimed_;
  bool is_closing_ = false;
};

Workers::Workers(const Arguments& arguments, Console& console) : console_(&console) {
  const std::size_t count = arguments.get(kThreads, parse_threads).value_or(1);
  if (kHasThreads && count > 1) pool_ = std::make_unique<Pool>(count, console);
}

Workers::~Workers() = default;

void Workers::add(Job job) {
  if (kHasThreads && pool_) return pool_->add(std::move(job));
  job(*console_);
  console_->count_done(1);
}

void Workers::finish() {
  if (kHasThreads && pool_) pool_->finish();
}

}  // namespace sudoku::cli
