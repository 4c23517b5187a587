#pragma once
#include <__support.h>
