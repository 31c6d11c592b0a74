set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The stormcrest project")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
  "Takes wave-buoy records to return values and a design wave, to the forces on
a platform, and to a design-basis report. It holds the program, and the C++
library with its headers.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)

# dpkg-shlibdeps cannot see a library that is loaded at first use. Debian names its package after
# its soname, as libcurl4 for libcurl.so.4.
string(REPLACE ".so." "" loaded_packages "${curl_soname}, ${netcdf_soname}")
set(CPACK_DEBIAN_PACKAGE_DEPENDS "${loaded_packages}, ca-certificates, tzdata")
# For linking the library, and for making a Word document.
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "libcctz-dev, libdeflate-dev, libfmt-dev, libgsl-dev, \
libtbb-dev, libtomlplusplus-dev, nettle-dev, pkg-config")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "pandoc, librsvg2-bin")
include(CPack)
