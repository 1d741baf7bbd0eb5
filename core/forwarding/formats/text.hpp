#pragma once

#include "text/text.hpp"
