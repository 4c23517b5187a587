// A spreadsheet. Each line of the input defines a cell, as in `area = width * (height + 2)`, in any order.
//
//   clang++ --target=wasm32-wasi -std=c++17 -O2 -fno-exceptions examples/cpp/sheet.cpp -o sheet.wasm
//   printf 'total = price * (1 + tax)\nprice = 80\ntax = 0.2\n' | svm run sheet.wasm
//
// `svm run examples/cpp/sheet.cpp` takes both steps.
// On Debian, either needs libc++-14-dev-wasm32 and libc++abi-14-dev-wasm32, which have no exceptions.

#include <algorithm>
#include <cctype>
#include <functional>
#include <iomanip>
#include <iostream>
#include <map>
#include <memory>
#include <optional>
#include <sstream>
#include <string>
#include <unordered_map>
#include <vector>

class Sheet;
// Empty where a formula needs a cell that is missing, or needs itself.
using Result = std::optional<double>;

struct Formula {
  virtual ~Formula() = default;
  virtual Result evaluate(Sheet &sheet) const = 0;
};
using Owned = std::unique_ptr<Formula>;

class Sheet {
 public:
  void define(const std::string &name, Owned formula) { formulas[name] = std::move(formula); }

  Result valueOf(const std::string &name) {
    // A cell is empty while it is worked out, so a cycle ends there.
    if (results.emplace(name, std::nullopt).second && formulas.count(name)) {
      Result result = formulas[name]->evaluate(*this);
      results[name] = result;
    }
    return results[name];
  }

  void print(std::ostream &output) {
    std::size_t width = 0;
    for (const auto &cell : formulas) width = std::max(width, cell.first.size());
    for (const auto &cell : formulas) {
      output << std::left << std::setw(width) << cell.first << std::right << std::setw(14);
      if (Result result = valueOf(cell.first)) output << std::fixed << std::setprecision(2) << *result << '\n';
      else output << "unknown" << '\n';
    }
  }

 private:
  std::map<std::string, Owned> formulas;
  std::unordered_map<std::string, Result> results;
};

struct Number : Formula {
  double value = 0;
  Result evaluate(Sheet &) const override { return value; }
};

struct Reference : Formula {
  std::string name;
  Result evaluate(Sheet &sheet) const override { return sheet.valueOf(name); }
};

struct Operation : Formula {
  std::function<double(double, double)> apply;
  Owned left, right;

  Result evaluate(Sheet &sheet) const override {
    Result a = left->evaluate(sheet), b = right->evaluate(sheet);
    return a && b ? Result(apply(*a, *b)) : std::nullopt;
  }
};

// The operators, from those that bind most loosely.
const std::vector<std::map<char, std::function<double(double, double)>>> LEVELS = {
    {{'+', std::plus<>()}, {'-', std::minus<>()}},
    {{'*', std::multiplies<>()}, {'/', std::divides<>()}},
};

// A mistake leaves the stream failed.
class Parser {
 public:
  explicit Parser(const std::string &line) : text(line + ';') {}

  bool readInto(Sheet &sheet) {
    std::string name = readName();
    expect('=');
    Owned formula = readFormula(0);
    expect(';');
    if (text) sheet.define(name, std::move(formula));
    return !text.fail();
  }

 private:
  std::istringstream text;

  int peek() { return (text >> std::ws).peek(); }

  void expect(char wanted) {
    if (peek() == wanted) text.get();
    else text.setstate(std::ios::failbit);
  }

  std::string readName() {
    std::string name;
    if (!std::isalpha(peek())) text.setstate(std::ios::failbit);
    while (std::isalnum(text.peek())) name += static_cast<char>(text.get());
    return name;
  }

  Owned readFormula(std::size_t level) {
    if (level == LEVELS.size()) return readOperand();
    Owned formula = readFormula(level + 1);
    while (LEVELS[level].count(peek())) {
      auto operation = std::make_unique<Operation>();
      operation->apply = LEVELS[level].at(text.get());
      operation->left = std::move(formula);
      operation->right = readFormula(level + 1);
      formula = std::move(operation);
    }
    return formula;
  }

  Owned readOperand() {
    if (peek() == '(') {
      expect('(');
      Owned formula = readFormula(0);
      expect(')');
      return formula;
    }
    if (std::isalpha(peek())) {
      auto reference = std::make_unique<Reference>();
      reference->name = readName();
      return reference;
    }
    auto number = std::make_unique<Number>();
    text >> number->value;
    return number;
  }
};

int main() {
  Sheet sheet;
  int status = 0, number = 0;
  for (std::string line; std::getline(std::cin, line);) {
    number++;
    if (line.empty() || Parser(line).readInto(sheet)) continue;
    std::cerr << "line " << number << " is not NAME = FORMULA\n";
    status = 1;
  }
  sheet.print(std::cout);
  return status;
}
