/** What the tests of all modules share: private servers, outside tools and an API client. */
package org.mapremix.testing;
