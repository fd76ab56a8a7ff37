// Included before each blind solver and its mutants.

#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace mutation {

// A mutant may loop, or fill the memory.
inline int start() {
    alarm(2);
    rlimit memory = {1 << 30, 1 << 30};
    setrlimit(RLIMIT_AS, &memory);
    return std::atoi(std::getenv("MUTANT"));
}

// One binary holds all mutants of comparisons and statements. This one is switched on.
inline const int active = start();

// `a < b` is rewritten as `a < Site(7) < b`, which needs no parser to find the operands.
struct Site {
    explicit Site(int id) : id(id) {}
    int id;
};

template <class T>
struct Left {
    const T& value;
    int id;
};

#define COMPARISON(usual, mutated)                                                    \
    template <class T>                                                                \
    Left<T> operator usual(const T& value, Site site) {                               \
        return {value, site.id};                                                      \
    }                                                                                 \
    template <class T, class U>                                                       \
    bool operator usual(Left<T> left, const U& right) {                               \
        return left.id == active ? left.value mutated right : left.value usual right; \
    }
COMPARISON(<, <=)
COMPARISON(<=, <)
COMPARISON(>, >=)
COMPARISON(>=, >)
COMPARISON(==, !=)
COMPARISON(!=, ==)

// Removes the format's text up to its next argument, and returns it with this conversion.
inline std::string take(const char*& format, const char* conversion) {
    const char* percent = std::strchr(format, '%');
    while (percent[1] == '*') {
        percent = std::strchr(percent + 1, '%');
    }
    std::string text(format, percent);
    format = std::strpbrk(percent, "dius") + 1;
    return text + conversion;
}

// Input and output follow a variable's type. Otherwise most changes of a type would only garble
// them, which any test finds.
template <class T>
int read(const char*& format, T* target) {
    if constexpr (std::is_same_v<T, char>) {
        return std::scanf(take(format, "%s").c_str(), target);
    } else {
        long long value = 0;
        int count = std::scanf(take(format, "%lld").c_str(), &value);
        *target = value;
        return count;
    }
}

template <class T>
void write(const char*& format, T value) {
    if constexpr (std::is_pointer_v<T>) {
        std::printf(take(format, "%s").c_str(), value);
    } else {
        std::printf(take(format, "%lld").c_str(), static_cast<long long>(value));
    }
}

template <class... T>
int scan(const char* format, T*... targets) {
    int count = 0;
    ((count += read(format, targets)), ...);
    return sizeof...(T) == 0 ? std::scanf(format) : count;
}

template <class... T>
void print(const char* format, T... values) {
    (write(format, values), ...);
    std::fputs(format, stdout);
}

}  // namespace mutation
