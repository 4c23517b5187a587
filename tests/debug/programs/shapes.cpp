#include <cstdio>
#include <vector>

namespace geo {
struct Base { int id = 7; };
struct Point : Base {
  int x, y;
  int sum(int more) const;
};
int made = 4;

int Point::sum(int more) const {
  int total = x + y + more + made;
  return total;
}
}

static int add(const int &item, std::vector<int> &list) {
  list.push_back(item);
  return list.size();
}

int main() {
  geo::Point point;
  point.x = 1, point.y = 2;
  std::vector<int> list;
  std::printf("%d\n", add(point.sum(3), list));
}
