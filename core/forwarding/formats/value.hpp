#pragma once

#include "values/value.hpp"
