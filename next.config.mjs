/** @type {import("next").NextConfig} */
const config = {
  poweredByHeader: false,
  devIndicators: false,
  // Pages hold no data, so one that has been fetched need not be fetched again.
  experimental: { staleTimes: { dynamic: 3600, static: 3600 } },
  turbopack: { root: import.meta.dirname },
  // `npm run lint` checks the types; doing it again here would only slow every install.
  typescript: { ignoreBuildErrors: true },
};

export default config;
