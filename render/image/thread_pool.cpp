#include "image/thread_pool.h"

#include <chrono>

namespace grasp {

ThreadPool::ThreadPool(int threads) {
  try {
    while (std::ssize(threads_) < threads) threads_.emplace_back([this] { run_tasks(); });
  } catch (...) {
    stop();
    throw;
  }
}

ThreadPool::~ThreadPool() { stop(); }

void ThreadPool::stop() {
  {
    const std::lock_guard lock(mutex_);
    is_stopping_ = true;
  }
  wake_up_.notify_all();
  for (std::thread& thread : threads_) thread.join();
}

void ThreadPool::add(std::function<void()> task) {
  if (threads_.empty()) return task();
  {
    const std::lock_guard lock(mutex_);
    tasks_.push_back(std::move(task));
  }
  wake_up_.notify_one();
}

// The next task mostly comes in less time than it takes to wake an idle virtual core. So a thread
// polls briefly before it sleeps, yielding to any thread that has work.
void ThreadPool::wait_for_task(std::unique_lock<std::mutex>& lock) {
  using Clock = std::chrono::steady_clock;
  const auto should_wake = [this] { return is_stopping_ || !tasks_.empty(); };
  const auto polling_end = Clock::now() + std::chrono::microseconds(500);
  while (!should_wake() && Clock::now() < polling_end) {
    lock.unlock();
    std::this_thread::yield();
    lock.lock();
  }
  wake_up_.wait(lock, should_wake);
}

void ThreadPool::run_tasks() {
  for (;;) {
    std::unique_lock lock(mutex_);
    wait_for_task(lock);
    if (is_stopping_) return;
    const std::function<void()> task = std::move(tasks_.front());
    tasks_.pop_front();
    lock.unlock();
    task();
  }
}

}  // namespace grasp
