#pragma once

#include "values/fields.hpp"
