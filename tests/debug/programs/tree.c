#include <stdlib.h>

#include "walk.h"

struct tree {
  int key;
  struct tree *left, *right;
};

static int made;

struct tree *insert(struct tree *tree, int key) {
  if (!tree) {
    tree = calloc(1, sizeof *tree);
    tree->key = key;
    made++;
  } else if (key < tree->key) {
    tree->left = insert(tree->left, key);
  } else {
    tree->right = insert(tree->right, key);
  }
  return tree;
}

int height(const struct tree *tree) {
  if (!tree)
    return 0;
  int left = height(tree->left);
  int right = height(tree->right);
  return 1 + larger(left, right);
}
