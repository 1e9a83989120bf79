# SPDX-License-Identifier: GPL-2.0-only
# The test programs, the benchmark, and the CTest entries that test/run runs.
# An entry with cases of its own reports them in results/<entry>.xml.

find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(benchmark QUIET)
# Debian's Python packages belong to /usr/bin/python3, which need not be first on the PATH.
find_program(IDLE_PYTHON python3 HINTS /usr/bin REQUIRED)

enable_testing()
set(results ${PROJECT_BINARY_DIR}/results)

# idle_add_test(NAME LABEL COMMAND...)
function(idle_add_test name label)
  add_test(NAME ${name} COMMAND ${ARGN})
  set_tests_properties(
    ${name} PROPERTIES LABELS ${label} ENVIRONMENT
    "IDLESIM=${PROJECT_BINARY_DIR}/idlesim;IDLE_BUILD_DIR=${PROJECT_BINARY_DIR}")
endfunction()

# idle_add_pytest(NAME LABEL PATH MARKERS)
function(idle_add_pytest name label path markers)
  if(IDLE_SANITIZE)
    string(APPEND markers " and not no_sanitizer")
  endif()
  idle_add_test(${name} ${label} ${IDLE_PYTHON} -m pytest ${idle_root}/${path} -m ${markers}
                -o cache_dir=${results}/cache --junitxml=${results}/${name}.xml)
  # 5: the markers chose no test
  set_tests_properties(${name} PROPERTIES WORKING_DIRECTORY ${idle_root} SKIP_RETURN_CODE 5)
endfunction()

set(test_libraries idle-mobility idle-internals GTest::gtest_main rapidcheck)
if(IDLE_UNITY)
  file(CONFIGURE OUTPUT precompiled.cc CONTENT "")
  add_library(idle-precompiled OBJECT ${PROJECT_BINARY_DIR}/precompiled.cc)
  target_link_libraries(idle-precompiled PRIVATE ${test_libraries})
  target_precompile_headers(idle-precompiled PRIVATE <gtest/gtest.h> <filesystem> <ns3/node.h>
                            <ns3/simulator.h> <ns3/idle-mobility-module.h>)
endif()

# One GoogleTest program for each directory under test/.
idle_glob(tests test/**/*-test.cc)
set(programs)
foreach(test ${tests})
  string(REGEX REPLACE "^test/([^/]+)/.*" "test-\\1" name ${test})
  list(APPEND programs ${name})
  list(APPEND ${name}_sources ${test})
endforeach()
list(REMOVE_DUPLICATES programs)
foreach(name ${programs})
  add_executable(${name} ${${name}_sources})
  target_include_directories(${name} PRIVATE test)
  target_link_libraries(${name} PRIVATE ${test_libraries})
  idle_unity(${name})
  if(IDLE_UNITY)
    target_precompile_headers(${name} REUSE_FROM idle-precompiled)
  endif()
  idle_add_test(${name} quick ${name} --gtest_brief=1 --gtest_output=xml:${results}/${name}.xml)
endforeach()

# The ns-3 test suite, which test.py runs in a tree.
idle_add_program(idle-test-runner ${idle_suite} test/build/test-runner.cc)
idle_add_test(ns3-suite quick idle-test-runner --suite=idle-mobility --verbose)

# One run of pytest for each directory under test/.
idle_glob(paths test/**/test_*.py)
list(TRANSFORM paths REPLACE "^(test/[^/]+).*" "\\1")
list(REMOVE_DUPLICATES paths)
foreach(path ${paths})
  get_filename_component(name ${path} NAME_WE)
  idle_add_pytest(pytest-${name} quick ${path} "not cluster")
endforeach()

if(NOT IDLE_SANITIZE)
  idle_add_test(manual quick ${IDLE_PYTHON} -m sphinx -W --keep-going -q -E ${idle_root}/doc
                ${PROJECT_BINARY_DIR}/manual)
  idle_add_pytest(cluster cluster test cluster)
  foreach(check packaging fetch-content tree debootstrap)
    idle_add_test(${check} ${check} ${idle_root}/test/build/check-${check})
  endforeach()
  set_tests_properties(cluster fetch-content tree debootstrap PROPERTIES RUN_SERIAL ON TIMEOUT 3600)
endif()

idle_glob(benchmarks test/benchmark/*.cc)
idle_ns3_target(lte lte)
if(benchmark_FOUND AND TARGET ${lte})
  idle_add_program(idle-benchmark EXCLUDE_FROM_ALL ${benchmarks})
  target_include_directories(idle-benchmark PRIVATE test)
  target_compile_options(idle-benchmark PRIVATE -O2)
  target_link_libraries(idle-benchmark PRIVATE benchmark::benchmark_main ${lte})
  idle_unity(idle-benchmark)
else()
  message(STATUS "idle-benchmark is off: it needs Google Benchmark and ns-3's LTE module")
endif()
