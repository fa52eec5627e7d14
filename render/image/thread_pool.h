#pragma once

#include <condition_variable>
#include <deque>
#include <functional>
#include <future>
#include <mutex>
#include <thread>
#include <vector>

namespace grasp {

/// Threads that start tasks first come, first served. Starting a thread for each frame would take
/// longer than many frames do. In a pool with no threads, `start` runs the task at once.
class ThreadPool {
 public:
  explicit ThreadPool(int threads);
  ThreadPool(const ThreadPool&) = delete;
  ThreadPool& operator=(const ThreadPool&) = delete;
  /// Waits for the tasks that have started, and drops the rest.
  ~ThreadPool();

  template <typename Work>
  auto start(Work work) {
    auto task = std::make_shared<std::packaged_task<decltype(work())()>>(std::move(work));
    auto result = task->get_future();
    add([task] { (*task)(); });
    return result;
  }

 private:
  void add(std::function<void()> task);
  void wait_for_task(std::unique_lock<std::mutex>& lock);
  void run_tasks();
  void stop();

  std::mutex mutex_;
  std::condition_variable wake_up_;
  std::deque<std::function<void()>> tasks_;
  bool is_stopping_ = false;
  std::vector<std::thread> threads_;
};

}  // namespace grasp
